"""Results become text, JSON or CSV, the same for REST and the command line."""
