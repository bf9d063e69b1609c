"""Helps a designer to size a part: selection and clamp elements."""
