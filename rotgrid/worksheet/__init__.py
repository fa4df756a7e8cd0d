"""Worksheets, answer keys and blank paper, as PDF."""
