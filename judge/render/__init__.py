"""Source and snippets, joined into one submission with a line map."""
