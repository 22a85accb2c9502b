from collections.abc import Sequence

from snippets.strings._symbols import _symbols
from snippets.strings.prefix_function import prefix_function


def find_all(text: Sequence[object], pattern: Sequence[object]) -> list[int]:
    """Return, ascending, each index at which pattern starts in text. The matches may overlap.
    An empty pattern is found at 0 to n.

    Range: strings, bytes, or lists of any values. Time: O(n + m).
    """
    text, pattern = _symbols(text), _symbols(pattern)
    if not pattern:
        return list(range(len(text) + 1))
    border, starts = prefix_function(pattern), []
    k, m = 0, len(pattern)
    for i in range(len(text)):  # invariant: pattern[:k] ends text[:i], and k < m
        c = text[i]
        while k and pattern[k] != c:
            k = border[k - 1]
        if pattern[k] == c:
            k += 1
            if k == m:
                starts.append(i + 1 - m)
                k = border[m - 1]
    return starts
