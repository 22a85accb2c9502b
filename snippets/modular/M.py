"""The modulus: 1000000007, or the value given by `--set M=...` or the problem's `vars`.

Range: M >= 1. Time: O(1).
"""

M = 1000000007  # {{ M }}
