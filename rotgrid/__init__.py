"""Spacetime diagrams on rotated graph paper."""

__version__ = "1.0.0"
