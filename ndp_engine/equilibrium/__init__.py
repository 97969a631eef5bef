"""Delay functions, shortest paths and the Wardrop equilibrium solvers."""
