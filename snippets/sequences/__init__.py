"""Everyday work on lists, and searches over a range of numbers."""
