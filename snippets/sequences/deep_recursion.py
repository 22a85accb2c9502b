from collections.abc import Generator
from typing import Any


def deep_recursion(call: Generator[Any, Any, Any]) -> Any:
    """Run a recursive function to any depth, and return its result. Inside the function, write each
    recursive call as `(yield f(x))`. Start it with `deep_recursion(f(x))`.
    An exception ends the whole run: the calls that are waiting cannot catch it.

    Range: functions that contain a yield, which may call each other. A call without its yield does
    not run, and `lru_cache` cannot serve them: keep results in a dict. Time: O(1) a call.
    """
    waiting: list[Generator[Any, Any, Any]] = []
    while True:
        if getattr(call, "gi_frame", None) is None:  # only a call that has yet to end has one
            if hasattr(call, "gi_frame"):
                raise ValueError("a call cannot run twice: use a dict in place of lru_cache")
            raise TypeError("deep_recursion runs only calls of functions that contain a yield")
        result = None
        while True:  # hand results back until some call makes a new one
            try:
                inner = call.send(result)
                break
            except StopIteration as returned:
                result = returned.value
            if not waiting:
                return result
            call = waiting.pop()
        waiting.append(call)
        call = inner
