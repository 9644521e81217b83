"""Made-up handwriting, from which the models for hands learn."""
