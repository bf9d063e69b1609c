"""Measures couplint against baselines taken in the same run: `make bench`."""
