"""A Scene to SVG, and SVG to other formats."""
