from collections.abc import Sequence
from typing import Any

from snippets.strings._symbols import _symbol, _symbols


class SuffixAutomaton:
    """The automaton of all substrings of a text, which may grow at its end. A state stands for the
    substrings that end at the same places: those longer than length(link(state)), up to
    length(state). State 0 is the empty one, and there are at most 2 n + 1 states.

    Range: a string, bytes, or a list of hashable values. Time: O(n) to build.
    """

    def __init__(self, text: Sequence[Any] = "") -> None:
        self._steps: list[dict[Any, int]] = [{}]
        self._link, self._length, self._end = [-1], [0], [0]
        self._last = 0
        for c in _symbols(text):
            self.append(c)

    def _add(self, steps: dict[Any, int], link: int, length: int, end: int) -> int:
        self._steps.append(steps)
        self._link.append(link)
        self._length.append(length)
        self._end.append(end)
        return len(self._link) - 1

    def append(self, c: Any) -> int:
        """Add a symbol to the text, and return the state of the whole text.

        Time: O(1), amortised.
        """
        steps, link, length = self._steps, self._link, self._length
        s, c = self._last, _symbol(c)
        last = self._last = self._add({}, 0, length[s] + 1, length[s] + 1)
        while s >= 0 and c not in steps[s]:
            steps[s][c] = last
            s = link[s]
        if s < 0:
            return last
        old = link[last] = steps[s][c]
        if length[old] > length[s] + 1:
            # Only the shorter substrings of `old` end here too, so they get a state of their own.
            split = self._add(steps[old].copy(), link[old], length[s] + 1, self._end[old])
            link[old] = link[last] = split
            while s >= 0 and steps[s][c] == old:
                steps[s][c] = split
                s = link[s]
        return last

    def __len__(self) -> int:
        """Return the number of states.

        Time: O(1).
        """
        return len(self._link)

    def step(self, state: int, c: Any) -> int:
        """Return the state after reading the symbol c, or -1 if that gives no substring.
        From -1 it stays -1.

        Range: -1 <= state < len(self). Time: O(1).
        """
        return -1 if state < 0 else self._steps[state].get(_symbol(c), -1)

    def link(self, state: int) -> int:
        """Return the state of the longest suffix that ends at more places, or -1 for state 0.

        Range: 0 <= state < len(self). Time: O(1).
        """
        return self._link[state]

    def length(self, state: int) -> int:
        """Return the length of the state's longest substring.

        Range: 0 <= state < len(self). Time: O(1).
        """
        return self._length[state]

    def first_end(self, state: int) -> int:
        """Return the length of the shortest prefix of the text that the state's substrings end.

        Range: 0 <= state < len(self). Time: O(1).
        """
        return self._end[state]

    def counts(self) -> list[int]:
        """Return, for each state, how often each of its substrings occurs in the text.

        Time: O(n log n).
        """
        found = [int(length == end) for length, end in zip(self._length, self._end)]
        for s in sorted(range(1, len(found)), key=self._length.__getitem__, reverse=True):
            found[self._link[s]] += found[s]
        return found

    def longest_common(self, other: Sequence[Any]) -> tuple[int, int, int]:
        """Return (start, other_start, length): a longest substring that the text shares with other.
        It is the first such in other, at its first place in the text; (0, 0, 0) if it is empty.

        Time: O(m) for m symbols of other.
        """
        steps, best = self._steps, (0, 0, 0)
        s = shared = 0
        for read, c in enumerate(_symbols(other), 1):
            while s and c not in steps[s]:
                s = self._link[s]
                shared = self._length[s]
            if c in steps[s]:
                s, shared = steps[s][c], shared + 1
            if shared > best[2]:
                best = self._end[s] - shared, read - shared, shared
        return best
