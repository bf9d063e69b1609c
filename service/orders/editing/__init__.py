"""Writes a file again with some cells changed, and all else as it was."""
