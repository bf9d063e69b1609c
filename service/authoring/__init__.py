"""For those who write rules: check, compare and export a folder."""
