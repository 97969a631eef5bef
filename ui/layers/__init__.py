"""Features to arrays, and results to features."""
