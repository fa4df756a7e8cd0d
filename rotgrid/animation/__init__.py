"""Looping GIFs: a boost from one frame to another, or clocks ticking."""
