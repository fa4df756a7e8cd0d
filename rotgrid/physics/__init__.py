"""Exact numbers, units, boosts, worldlines and momenta. Knows nothing of files or pictures."""
