"""The history database and the questions asked of it."""
