"""From a line image to posteriors, and from posteriors to text."""
