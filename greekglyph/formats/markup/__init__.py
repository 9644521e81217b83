"""XML and HTML in general: parsing them safely, changing a tree and writing it back."""
