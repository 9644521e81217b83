"""Where the lines of a page are, found from its ink."""
