from collections.abc import Callable
from typing import Any


class SlidingWindow:
    """A queue that knows its least item, or another fold by op of all its items, oldest first.

    Range: op is associative. It needs no identity and no inverse. Time: O(1) to build.
    """

    def __init__(self, op: Callable[[Any, Any], Any] = min) -> None:
        self._op = op
        self._older: list[Any] = []  # from the back, the folds of the older items from each on
        self._newer: list[Any] = []  # the other items
        self._folded: Any = None  # the fold of these, if there are any

    def __len__(self) -> int:
        """Return the number of items.

        Time: O(1).
        """
        return len(self._older) + len(self._newer)

    def push(self, value: Any) -> None:
        """Add the newest item.

        Time: O(1).
        """
        self._folded = self._op(self._folded, value) if self._newer else value
        self._newer.append(value)

    def pop(self) -> None:
        """Remove the oldest item.

        Range: not empty. Time: O(1) amortised.
        """
        if not self._older:
            if not self._newer:
                raise IndexError("the window is empty")
            older, op = self._newer[::-1], self._op
            for i in range(1, len(older)):
                older[i] = op(older[i], older[i - 1])
            self._older, self._newer = older, []
        self._older.pop()

    def total(self) -> Any:
        """Return the fold of all the items.

        Range: not empty. Time: O(1).
        """
        if self._older:
            return self._op(self._older[-1], self._folded) if self._newer else self._older[-1]
        if not self._newer:
            raise IndexError("the window is empty")
        return self._folded
