"""Turns the bytes of a file into sheets of cells."""
