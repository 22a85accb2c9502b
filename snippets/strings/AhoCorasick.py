from array import array
from collections.abc import Iterable, Sequence
from typing import Any

from snippets.strings._symbols import _symbol, _symbols


class AhoCorasick:
    """An automaton that finds many patterns at once. Its states are the patterns' distinct
    prefixes, numbered as they first appear, so 0 is the empty one. After reading a text from
    state 0, the state is the longest of them that ends the text. Patterns may be equal or empty.

    Range: strings, bytes, or lists of hashable values; the patterns have L symbols, of A kinds.
    Time: O(L A) to build, with 4 L A bytes.
    """

    def __init__(self, patterns: Iterable[Sequence[Any]]) -> None:
        words = [_symbols(pattern) for pattern in patterns]
        column: dict[Any, int] = {}  # of the table; column 0 is for symbols that no pattern has
        for word in words:
            for c in word:
                column.setdefault(c, len(column) + 1)
        width = len(column) + 1
        table = array("i", [0]) * ((sum(map(len, words)) + 1) * width)  # a row for each state
        parent, ends = [-1], []
        for word in words:
            s = 0
            for c in word:
                cell = s * width + column[c]
                if not table[cell]:
                    table[cell] = len(parent)
                    parent.append(s)
                s = table[cell]
            ends.append(s)
        link, longest, matches = [0] * len(parent), [-1] * len(parent), [0] * len(parent)
        for i in range(len(ends) - 1, -1, -1):
            longest[ends[i]] = i
            matches[ends[i]] += 1
        order = [s for s in table[:width] if s]  # by length, without state 0
        for s in order:  # a missing step is that of the link
            matches[s] += matches[link[s]]
            if longest[s] < 0:
                longest[s] = longest[link[s]]
            row, linked = s * width, link[s] * width
            for j in range(1, width):
                child = table[row + j]
                if child:
                    link[child] = table[linked + j]
                    order.append(child)
                else:
                    table[row + j] = table[linked + j]
        link[0] = -1
        self._column, self._width, self._table, self._order = column, width, table, order
        self._parent, self._link, self._ends = parent, link, ends
        self._longest, self._matches = longest, matches

    def __len__(self) -> int:
        """Return the number of states.

        Time: O(1).
        """
        return len(self._link)

    def step(self, state: int, c: Any) -> int:
        """Return the state after reading the symbol c.

        Range: 0 <= state < len(self). Time: O(1).
        """
        return self._table[state * self._width + self._column.get(_symbol(c), 0)]

    def count(self, text: Sequence[Any]) -> list[int]:
        """Return, for each pattern, how often it occurs in text. The matches may overlap.

        Time: O(L) and a step for each symbol of text.
        """
        table, width, column = self._table, self._width, self._column
        s, visits = 0, [1] + [0] * len(self._order)
        for c in _symbols(text):
            s = table[s * width + column.get(c, 0)]
            visits[s] += 1
        for s in reversed(self._order):
            visits[self._link[s]] += visits[s]
        return [visits[s] for s in self._ends]

    def matches(self, state: int) -> int:
        """Return how many patterns end the state's prefix.

        Range: 0 <= state < len(self). Time: O(1).
        """
        return self._matches[state]

    def longest(self, state: int) -> int:
        """Return the index of the longest pattern that ends the state's prefix, or -1 if none does.
        Of equal patterns it is the first.

        Range: 0 <= state < len(self). Time: O(1).
        """
        return self._longest[state]

    def state_of(self, i: int) -> int:
        """Return the state that is the whole of pattern i.

        Range: 0 <= i < the number of patterns. Time: O(1).
        """
        return self._ends[i]

    def link(self, state: int) -> int:
        """Return the longest other state that ends this one (its suffix link), or -1 for state 0.

        Range: 0 <= state < len(self). Time: O(1).
        """
        return self._link[state]

    def parent(self, state: int) -> int:
        """Return the state that lacks this one's last symbol, or -1 for state 0.

        Range: 0 <= state < len(self). Time: O(1).
        """
        return self._parent[state]
