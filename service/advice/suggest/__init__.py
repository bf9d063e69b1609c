"""What to order instead of a wrong code."""
