"""The default recogniser: a small convolutional network that reads a whole line."""
