"""Order files: from bytes to the rows that hold codes, and back to CSV."""
