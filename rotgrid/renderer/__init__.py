"""A Scene to SVG, and SVG to other formats."""

FORMATS = ("svg", "pdf", "png", "eps")
ENGINES = ("auto", "cairo", "typst")
DPI = 300
