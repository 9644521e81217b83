"""Finding the lines of text on a page: where each runs, how large it is, and of what kind."""
