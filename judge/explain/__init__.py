"""The steps of Euclid's algorithm and of what is built on it, kept as records."""
