from collections.abc import Iterable


class PrefixSums2D:
    """Sums over rectangles of a grid that never changes. Give its rows.

    Range: rows of one length, of any numbers. Time: O(cells) to build.
    """

    def __init__(self, grid: Iterable[Iterable[int]]) -> None:
        corners = [[0]]  # corners[i][j] is the sum of the first j cells of the first i rows
        for cells in grid:
            row = [0]
            row += cells
            if len(corners) == 1:
                corners[0] *= len(row)
            above = corners[-1]
            if len(row) != len(above):
                raise ValueError("the rows differ in length")
            total = 0
            for j in range(1, len(row)):
                total += row[j]
                row[j] = above[j] + total
            corners.append(row)
        self._corners = corners

    def sum(self, top: int, left: int, bottom: int, right: int) -> int:
        """Return the sum of the cells in rows [top, bottom) and columns [left, right).

        Range: 0 <= top <= bottom <= height, 0 <= left <= right <= width. Time: O(1).
        """
        above, below = self._corners[top], self._corners[bottom]
        return (below[right] - above[right]) - (below[left] - above[left])
