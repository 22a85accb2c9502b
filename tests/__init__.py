"""A regular package, as two of the benchmark peers install a `tests` that would hide this one."""
