from collections.abc import Generator
from typing import Any


def deep_recursion(call: Generator[Any, Any, Any]) -> Any:
    """Run a recursive function to any depth, and return its result. Inside the function, write each
    recursive call as `(yield f(x))`. Start it with `deep_recursion(f(x))`.
    An exception ends the whole run: the calls that are waiting cannot catch it.

    Range: functions that contain a yield, which may call each other. A call without its yield does
    not run. Time: O(1) a call.
    """
    waiting: list[Generator[Any, Any, Any]] = []
    result = None
    while True:
        if not hasattr(call, "send"):
            raise TypeError("deep_recursion runs only calls of functions that contain a yield")
        try:
            inner = call.send(result)
        except StopIteration as returned:
            result = returned.value
            if not waiting:
                return result
            call = waiting.pop()
        else:
            waiting.append(call)
            call, result = inner, None
