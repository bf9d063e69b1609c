"""Loads a rules folder, and finds the mistakes in it."""
