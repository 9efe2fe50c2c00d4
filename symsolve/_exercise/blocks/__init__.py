"""One reader for each block of a file."""
