"""What every other layer shares: errors, language, limits and results."""
