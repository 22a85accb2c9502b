"""Trees, given as `n, edges` like any graph.

The routines take a forest too, so an unused vertex 0 does no harm. A tree without the root hangs
from its least vertex. Between two trees, `lca` and `distance` are -1.

The root may have an edge to itself, as a list of parents gives it. Where a routine takes no root,
any one vertex may. Any other cycle, or a vertex outside 0 to `n - 1`, stops the program with a
message.
"""
