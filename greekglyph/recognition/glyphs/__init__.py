"""An extractor with a classifier: choosing a pair, storing it, and reading lines with it."""
