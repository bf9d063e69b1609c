"""gunicorn, and the jobs that it runs."""
