"""The rules folder is loaded and checked, and a Code is looked up in its tables."""
