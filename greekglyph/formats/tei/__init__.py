"""TEI P5, which is written for digital libraries and read for the text of an edition."""
