"""Bytes to a checked Scenario in which every value keeps its place. Knows no geometry."""
