"""The built-in rules folder: catalogue tables and the checks that use them."""
