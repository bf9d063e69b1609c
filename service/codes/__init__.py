"""The grammar: from a text to the codes in it."""
