"""The first step: from the bytes of a file to its parts. Each module knows one format, and nothing of orders."""
