"""Step 1: text as typed becomes a Code, or a fault that says what was expected."""
