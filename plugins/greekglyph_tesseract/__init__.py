"""Tesseract as an engine of `greekglyph ocr`."""

from greekglyph_tesseract.engine import Tesseract

__all__ = ["Tesseract"]
