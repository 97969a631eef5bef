"""Readers for TNTP and OD files, and exchange with networkx."""
