"""The kit as an UltiSnips `.snippets` file, which serves one filetype."""

from __future__ import annotations

import re
from pathlib import Path

from judge.export.chapter import Chapter, Entry


def as_text(chapter: Chapter) -> str:
    heading = f"# Bezout's kit. Save as UltiSnips/{chapter.filetype}_bezout.snippets.\n"
    return "\n".join([heading, *map(_definition, chapter.routines)])


def filetype_of(path: Path) -> str:
    """Return the kit's language that UltiSnips would load this file for, if any."""
    names = (path.stem.partition("_")[0], path.absolute().parent.name)
    return next((name for name in names if name in ("python", "cpp")), "")


def _definition(entry: Entry) -> str:
    name = entry.snippet.name
    trigger = f'"{name}"' if " " in name else name
    description = entry.summary.replace('"', "'")  # it has no escapes
    body = re.sub(r"[$`\\]", r"\\\g<0>", entry.paste)
    body = re.sub(r"(?m)^endsnippet", "`!v ''`endsnippet", body)  # nor has this word
    # b: only at the start of a line. t: tabs stay as they are.
    return f'snippet {trigger} "{description}" bt\n{body}\nendsnippet\n'
