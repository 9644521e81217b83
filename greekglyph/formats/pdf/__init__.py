"""Searchable PDF: the scans, with invisible text on each word."""
