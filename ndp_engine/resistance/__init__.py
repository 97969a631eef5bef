"""Resistor networks: exact effective resistances, the paper's local bounds, and currents.

Functions take undirected edges `tail[e]`–`head[e]` with a `resistance` each, and give one value per
edge. Parallel edges, loops, several components and short circuits (resistance 0) are all allowed.

Nodes are always removed by the star-mesh transform, which only adds positive numbers. Unlike a
factorisation of the Laplacian, it loses no digits where resistances differ by many powers of ten.
"""
