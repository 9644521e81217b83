"""Made-up books whose lines have known roles, and the fitting of the role network to them."""
