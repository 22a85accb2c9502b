import array
from collections.abc import Callable, Iterable

from snippets.euclid._integer import _integer


class Doubling:
    """Long walks on n vertices, where a step leads from v to successors[v]. A successor of -1 ends
    the walk.

    Range: integers from -1 to n - 1. Time: O(n), and as much time and memory again for each bit
    of the longest walk that is asked for.
    """

    def __init__(self, successors: Iterable[int]) -> None:
        row = list(successors)
        if not all(-1 <= v < len(row) for v in row):
            raise ValueError("a successor is a vertex or -1")
        row.append(-1)  # the last item has index -1, so a walk that has ended stays there
        self._rows = [array.array("i", row)]  # rows[k][v] is 2^k steps after v

    def _grow(self, steps: int) -> None:
        while steps >> len(self._rows):
            row = self._rows[-1]
            self._rows.append(array.array("i", [row[v] for v in row]))

    def jump(self, v: int, steps: int) -> int:
        """Return the vertex that is so many steps after v, or -1 if the walk ends before that.

        Range: -1 <= v < n, steps >= 0. Time: O(log steps).
        """
        steps = _integer(steps)
        if steps < 0:
            raise ValueError("a walk cannot go backwards")
        self._grow(steps)
        rows, k = self._rows, 0
        while steps:
            if steps & 1:
                v = rows[k][v]
            steps >>= 1
            k += 1
        return v

    def steps_until(self, v: int, holds: Callable[[int], object]) -> int:
        """Return the least number of steps from v to a vertex for which holds is true, or -1 if the
        walk meets none.

        Range: 0 <= v < n; once true, holds stays true along the walk. Time: O(log n) calls.
        """
        if holds(v):
            return 0
        rows, steps = self._rows, 1
        n = len(rows[0]) - 1
        self._grow(n)
        for k in range(n.bit_length() - 1, -1, -1):  # invariant: holds(v) is false
            ahead = rows[k][v]
            if ahead >= 0 and not holds(ahead):
                v = ahead
                steps += 1 << k
        v = rows[0][v]
        return steps if v >= 0 and holds(v) else -1
