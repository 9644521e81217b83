"""Heads, numbers, speakers, verses and notes, judged over a whole book."""
