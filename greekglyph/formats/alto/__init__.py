"""ALTO, 1 to 4.4."""
