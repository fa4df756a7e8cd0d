"""A Solution and a theme to a Scene of plain shapes."""
