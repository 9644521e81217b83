"""Finding a word in page images, by example or by typing it."""
