"""Mixed orders, in which a text may be a code among words, or another product altogether."""
