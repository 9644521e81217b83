"""Glyph classifiers: scikit-learn classifiers that give probabilities."""
