"""The manual, and the code that keeps its pictures and tables true."""
