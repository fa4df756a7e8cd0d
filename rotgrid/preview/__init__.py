"""A page that redraws a scenario on each save."""
