"""Waits on a large archive of problems."""

WORK = []
