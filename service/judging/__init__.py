"""Step 3: the rules judge the facts."""
