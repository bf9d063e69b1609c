"""The REST front end and the web page, as a Flask application."""
