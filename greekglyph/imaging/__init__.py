"""Page images: loading them, and cutting normalised lines from them."""
