"""Step 4: what to order instead, what may come next, and what suits two shafts. All of it asks the same rules."""
