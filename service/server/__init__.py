"""Runs the web application under gunicorn."""
