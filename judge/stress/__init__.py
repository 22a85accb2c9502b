"""The search for a failing input, and its shrinking."""
