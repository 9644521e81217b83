"""Pages, regions, lines and words, apart from any file format: what every stage passes on."""
