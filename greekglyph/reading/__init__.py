"""From line images to readings, and from readings to decisions."""
