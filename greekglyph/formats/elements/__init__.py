"""What PAGE, ALTO and hOCR have in common: how their elements hold lines, words and glyphs."""
