"""The rules judge the facts."""
