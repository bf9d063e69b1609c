"""What every other layer shares: errors, language, limits, pacing and results."""
