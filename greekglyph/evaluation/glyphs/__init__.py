"""Sets of labelled glyphs, and the papers' methods tried on them."""
