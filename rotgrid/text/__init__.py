"""Plain text and a subset of TeX, typeset by Typst into measured glyph outlines."""
