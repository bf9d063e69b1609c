"""The second step: from the parts of a file to an `OrderFile` of `Line`s. It knows no file format."""
