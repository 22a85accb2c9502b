"""Include guards for pasted C++, so that two routines with a need in common fit in one file."""

from __future__ import annotations

import re
from collections.abc import Callable

from judge.render.kit import Snippet
from judge.render.listing import Line


def guarded(lines: list[Line], origin: Callable[[str], Snippet]) -> list[Line]:
    """Put each file's code in a bundle under a guard that is the same in every bundle."""
    # What has text but no file is the bundler's own guard, which is numbered for this bundle alone.
    lines = [line for line in lines if line.file or not line.text]
    spans: dict[int, int] = {}  # from a file's first line of code to its last line
    starts: dict[str, int] = {}
    for index, line in enumerate(lines):
        start = starts.get(line.file)
        if not line.text.strip():
            continue
        if start is not None and line.number >= lines[spans[start]].number:
            spans[start] = index
        elif not re.match(r"\s*#\s*include\b", line.text):  # under #if, a file may come twice
            starts[line.file] = spans[index] = index
    ends, output = set(spans.values()), []
    for index, line in enumerate(lines):
        if index in spans:
            macro = _macro(origin(line.file))
            output += [Line(f"#ifndef {macro}"), Line(f"#define {macro}")]
        output += [line, Line("#endif")] if index in ends else [line]
    return output


def _macro(snippet: Snippet) -> str:
    inner = "INNER_" * snippet.name.startswith("_")
    return re.sub(r"[\W_]+", "_", f"BEZOUT_{inner}{snippet.key}")  # C++ reserves names with __
