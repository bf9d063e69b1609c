"""Decides on new texts for cells, and writes the user's file again with only those changed."""
