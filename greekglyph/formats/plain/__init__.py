"""Text without markup: plain text and Tesseract's box files."""
