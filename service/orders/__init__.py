"""Reads order files as people save them, and finds the codes in them."""
