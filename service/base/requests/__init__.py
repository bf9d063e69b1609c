"""What callers may send, as marshmallow schemas. REST, the command line and the Python API share them."""
