"""The rules: from a code to its findings."""
