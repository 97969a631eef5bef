"""Renderers, labels, map tips and the print layout."""
