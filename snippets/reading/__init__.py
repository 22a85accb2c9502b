"""Fast input and output."""
