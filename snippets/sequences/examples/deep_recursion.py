from typing import Any

from snippets import deep_recursion

children = [[v + 1] for v in range(9999)] + [[]]  # a path


def size(v: int) -> Any:
    total = 1
    for child in children[v]:
        total += yield size(child)
    return total


print(deep_recursion(size(0)))

# Output:
# 10000
