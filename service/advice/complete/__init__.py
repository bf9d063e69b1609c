"""What can come next in a half-typed code."""
