"""Resolves the names and constructions of a Scenario to a Solution."""
