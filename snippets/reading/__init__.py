"""Fast input."""
