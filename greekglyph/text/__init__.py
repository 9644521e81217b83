"""Greek Unicode, spelling rules and the language model."""
