"""Correcting files: many in a run, or one that a program holds in memory."""
