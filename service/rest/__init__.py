"""REST: from findings to JSON."""
