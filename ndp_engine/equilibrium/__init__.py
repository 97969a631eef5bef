"""Delay functions, shortest paths and the two Wardrop equilibrium solvers."""
