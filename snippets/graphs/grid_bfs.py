from collections.abc import Iterable, Sequence
from typing import Any


def _width(row: Sequence[Any]) -> int:
    # The line ending that sys.stdin.readline leaves would be a free column beside the grid.
    width, endings = len(row), b"\r\n" if isinstance(row, bytes) else ("\r", "\n")
    while width and row[width - 1] in endings:
        width -= 1
    return width


def grid_bfs(
    grid: Sequence[Sequence[Any]],
    sources: Iterable[Sequence[int]],
    wall: Any,
    moves: Iterable[Sequence[int]] = ((0, 1), (1, 0), (0, -1), (-1, 0)),
) -> list[list[int]]:
    """Return distance[r][c]: the fewest steps from one of the cells (r, c) in sources, or -1.
    No step enters a cell that equals wall. A step is one of moves, by default to the four sides.
    For a 0-1 search, let wall be a function of (r, c, i, j). It gives the cost of the step from
    (r, c) to (i, j), which is 0 or 1, or -1 if that step is forbidden.

    Range: grid is a list of rows, such as strings. A row's line ending is no cell.
    Time: O(cells * moves).
    """
    distance, moves = [[-1] * _width(row) for row in grid], list(moves)
    layer, d, by_function = [(r, c) for r, c in sources], 0, callable(wall)
    for r, c in layer:
        if not (0 <= r < len(grid) and 0 <= c < len(distance[r])):
            raise IndexError("a source is outside the grid")
        distance[r][c] = 0
        unlike = any(isinstance(wall, t) != isinstance(grid[r][c], t) for t in (str, bytes))
        if not by_function and (unlike or (isinstance(grid[r], str) and len(wall) != 1)):
            raise TypeError("the wall must be a value of one cell, like " + repr(grid[r][c]))
    while layer:
        beyond = []
        for r, c in layer:
            for down, right in moves:
                i, j = r + down, c + right
                if not (0 <= i < len(grid) and 0 <= j < len(distance[i])):
                    continue
                if 0 <= distance[i][j] <= d:
                    continue
                if by_function:
                    cost = wall(r, c, i, j)
                elif grid[i][j] == wall:
                    continue
                else:
                    cost = 1
                if cost == 0:
                    distance[i][j] = d
                    layer.append((i, j))
                elif cost == 1 and distance[i][j] < 0:
                    distance[i][j] = d + 1
                    beyond.append((i, j))
                elif cost != 1 and cost != -1:
                    raise ValueError("a step must cost 0, 1 or -1")
        layer, d = beyond, d + 1
    return distance
