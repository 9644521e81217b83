"""hOCR, as XHTML or as HTML."""
