"""What to order instead of a wrong code. It starts in suggestions.py."""
