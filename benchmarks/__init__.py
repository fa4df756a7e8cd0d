"""Speed, measured beside specrel. `make bench` runs it."""
