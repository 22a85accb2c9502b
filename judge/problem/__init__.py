"""Folders and foreign formats, read into one frozen `Problem`."""
