"""Word files, for quoting from a book."""
