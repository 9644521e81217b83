"""Repair OCR of polytonic Greek."""
