"""What every package shares: requests, results, languages, errors and limits."""
