"""Gains, costs, ranking, verification, plans and scenarios."""
