"""PAGE-XML, 2009 to 2024."""
