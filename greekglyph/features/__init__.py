"""Feature extractors: scikit-learn transformers from glyph images to rows of numbers."""
