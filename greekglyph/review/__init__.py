"""The proofreading page. Only the command `greekglyph review` is public."""
