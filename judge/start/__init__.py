"""Making workspaces and problem folders. Nothing here replaces a file of the user's."""
