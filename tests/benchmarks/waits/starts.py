"""Waits on starting an interpreter or a compiler."""

WORK = []
