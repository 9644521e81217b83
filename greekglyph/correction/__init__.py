"""From the engine's words and the posteriors to the edits of one page."""
