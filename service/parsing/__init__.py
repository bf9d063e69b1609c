"""Text as typed becomes a Code, or a fault that says what was expected."""
