"""One verdict for a whole order."""
