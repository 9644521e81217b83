"""From lines to columns, reading order and typed regions."""
