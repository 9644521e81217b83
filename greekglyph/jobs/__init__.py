"""`correct`, `convert`, `ocr` and `export` over many files."""
