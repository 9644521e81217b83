"""OCR files: the only package that knows XML."""
