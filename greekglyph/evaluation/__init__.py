"""Error rates against transcriptions."""
