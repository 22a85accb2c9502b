from collections.abc import Iterable, Sequence

from snippets.trees._hung import _hung


class HeavyLight:
    """Positions for a forest's vertices, so that a subtree is one range and a path O(log n)."""

    def __init__(self, n: int, edges: Iterable[Sequence[int]], root: int = 0) -> None:
        self.above, self.depths, order = _hung(n, edges, root)
        self.sizes = sizes = [1] * n
        children: list[list[int]] = [[] for _ in range(n)]
        for v in reversed(order):
            if self.depths[v]:
                sizes[self.above[v]] += sizes[v]
                children[self.above[v]].append(v)
        self.top = list(range(n))  # where a vertex's chain of heavy children starts
        self.place, self.vertices = [0] * n, [0] * n
        stack = [v for v in reversed(order) if not self.depths[v]]
        for i in range(n):
            v = stack.pop()
            self.place[v], self.vertices[i] = i, v
            if children[v]:
                stack += sorted(children[v], key=sizes.__getitem__)
                self.top[stack[-1]] = self.top[v]

    def position(self, v: int) -> int:
        return self.place[v]

    def vertex(self, i: int) -> int:
        return self.vertices[i]

    def depth(self, v: int) -> int:
        return self.depths[v]

    def subtree(self, v: int) -> tuple[int, int]:
        return self.place[v], self.place[v] + self.sizes[v]

    def path(self, u: int, v: int, with_lca: bool = True) -> list[tuple[int, int, bool]]:
        top, place, up, down = self.top, self.place, [], []
        while top[u] != top[v]:
            if not self.depths[top[u if place[u] > place[v] else v]]:
                return []
            if place[u] > place[v]:
                up.append((place[top[u]], place[u] + 1, True))
                u = self.above[top[u]]
            else:
                down.append((place[top[v]], place[v] + 1, False))
                v = self.above[top[v]]
        i, j = place[u], place[v]
        if with_lca or i != j:
            up.append((min(i, j) + (not with_lca), max(i, j) + 1, i > j))
        return up + down[::-1]

    def lca(self, u: int, v: int) -> int:
        ranges = self.path(u, v)
        return self.vertices[min(ranges)[0]] if ranges else -1

    def ancestor(self, v: int, k: int = 1) -> int:
        goal = self.depths[v] - k
        if goal < 0:
            return -1
        while self.depths[self.top[v]] > goal:
            v = self.above[self.top[v]]
        return self.vertices[self.place[v] - self.depths[v] + goal]

    def jump(self, u: int, v: int, k: int = 1) -> int:
        top = self.lca(u, v)
        up, down = self.depth(u) - self.depth(top), self.depth(v) - self.depth(top)
        if top < 0 or k > up + down:
            return -1
        return self.ancestor(u, k) if k <= up else self.ancestor(v, up + down - k)
