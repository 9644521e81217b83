"""Learning a book, and rendering lines to learn from."""
