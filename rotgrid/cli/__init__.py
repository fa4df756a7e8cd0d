"""Arguments, files, progress and messages."""
