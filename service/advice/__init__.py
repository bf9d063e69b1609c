"""Advice: suggestions for a wrong code, completion, selection and data sheets."""
