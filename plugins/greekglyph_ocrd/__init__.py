"""The OCR-D processor `ocrd-greekglyph-correct`."""
