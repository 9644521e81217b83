"""`ocr`: from scans, through an engine, to corrected pages."""
