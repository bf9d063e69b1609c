"""Reads what the words around a code state. The rules in `checks/70-words.yaml` compare that with the code."""
