"""Resistor networks: exact effective resistances, local bounds and random-walk terms."""
