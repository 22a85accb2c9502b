"""A C++ file's prelude, precompiled: its opening run of directives, up to an #include.

The compiler reads the prelude first, and then the file with those lines blanked, which is the
same program. A prelude is built once a second compile shows that it would pay, after that
verdict is out, and in the background.
"""

from __future__ import annotations

import re
import time
from collections.abc import Iterator
from contextlib import suppress

from judge import host
from judge.config import toolchain
from judge.execute import compiler
from judge.execute.compiler import Job
from judge.records import NamedTuple
from judge.storage import cache
from judge.text.cpp import code_only

# With any other flag (-I, -include, -x ...) the headers might not be those that we precompiled.
_HARMLESS = r"-(std=|O|D|U|W|w$|g|f|m|l|pipe$|static$|pedantic|pthread$)"
_OPENING = r"#\s*(include|define|undef|if\w*|el\w+|endif)\b.*|using namespace [\w:]+;"
# A precompiled header does not pass these on, so they are said again in the file.
_PRAGMA = r"#\s*pragma\s+(GCC\s+(optimize|target)|comment|warning|region|endregion)\b.*"
# g++ sets macros such as __AVX2__ for such a pragma only after it has read the whole file, or the
# whole prelude. So nothing after the prelude may look at them, and no header that could.
_TUNING = r"(?m)^\s*#\s*pragma\s+GCC\s+(optimize|target)"
_TUNED = r"\b__(?!LINE|FILE|VA_|FUNCTION|PRETTY_|GNUC|SIZEOF_)[A-Z][A-Z\d_]*__\b"
_PLACED = r"__(FILE|BASE_FILE|LINE|COUNTER|INCLUDE_LEVEL)__|\\$|/\*|\*/"
# Nearly all of the time to build a problem's own programs goes into these two.
_TESTLIB = '#include <bits/stdc++.h>\n#include "testlib.h"\n'


class Shortcut(NamedTuple):
    job: Job
    exact: bool  # otherwise it brings more headers than the file asks for

    def may_be_at_fault(self, log: str) -> bool:
        """MinGW's compiler may die of a precompiled header, and name no line of the source."""
        if not self.exact or not re.search(r":\d+: (fatal )?error|undefined ref", log):
            return True
        return bool(re.search(r"(?i)\bpch\b|precompiled|\.gch|prelude\.h", log))


def splits(text: str) -> Iterator[tuple[str, str]]:
    """Yield each way to cut a file into a prelude and the rest, the shortest prelude first."""
    rows = text.split("\n")
    prelude = ""
    depth = 0  # of #if
    for index, code in enumerate(code_only("\n".join(rows[:400])).split("\n")):
        start = len(code) - len(code.lstrip())
        end = len(code.rstrip())
        line = rows[index][start:end]
        if not line:
            continue
        is_pragma = not depth and re.fullmatch(_PRAGMA, line)
        if re.search(_PLACED, line) or not (is_pragma or re.fullmatch(_OPENING, line)):
            return
        prelude += line + "\n"
        if re.match(r"#\s*if", line):
            depth += 1
        elif re.match(r"#\s*endif", line):
            depth -= 1
        if not is_pragma:
            rows[index] = rows[index][:start] + " " * len(line) + rows[index][end:]
        if not depth and re.match(r"#\s*(include|endif)", line) and "include" in prelude:
            rest = "\n".join(rows)
            if not _may_see_tuning(prelude, rest, text):
                yield prelude, rest


def _may_see_tuning(prelude: str, rest: str, text: str) -> bool:
    """Tell whether the cut could let the file see the macros that a pragma in the prelude sets."""
    if not re.search(_TUNING, prelude):
        return False
    reads_more_headers = "bits/stdc++.h" not in prelude and re.search(r"#\s*include", rest)
    return bool(reads_more_headers or re.search(_TUNED, text))


def _header_command(job: Job) -> list[str] | None:
    """Return the command that precompiles a prelude for this job; None if that is not safe."""
    tool, *words = job.command
    if len(job.texts) > 1 or not re.search(r"(^|-)g\+\+[-\d.]*$", host.tool_name(tool)):
        return None
    if not toolchain.is_gcc(tool):
        return None
    options = [word for word in words if word not in (*job.texts, "-o", compiler.PROGRAM)]
    if not all(re.match(_HARMLESS, word) for word in options):
        return None
    options = [word for word in options if not word.startswith("-l") and word != "-static"]
    return [tool, *options, "-x", "c++-header", "prelude.h", "-o", "prelude.h.gch"]


def _cuts(job: Job, text: str) -> list[tuple[str, str]]:
    """Return the preludes that could serve a job, each with the rest of its file, best first."""
    if "testlib.h" in job.borrowed:
        if re.search(r"#\s*(define|pragma)(?s:.*)testlib\.h", text):
            return []
        return [(_TESTLIB, text)]
    if job.sandbox:
        return []
    return list(splits(text))[::-1][:40]


class Preludes:
    def __init__(self) -> None:
        self.wanted: dict[str, Job] = {}
        self._new: set[str] = set()  # first seen by this command

    def shortened(self, job: Job) -> Shortcut | None:
        """Return the job with a precompiled prelude, if one fits and is ready."""
        command = _header_command(job)
        if command is None:
            return None
        ((name, text),) = job.texts.items()
        is_exact = "testlib.h" not in job.borrowed
        for index, (prelude, rest) in enumerate(_cuts(job, text)):
            borrowed = {key: path for key, path in job.borrowed.items() if key in prelude}
            header = job._replace(
                texts={"prelude.h": prelude}, command=command, borrowed=borrowed, stack=0
            )
            ready = compiler.cached(header.key)
            if ready and ready.folder:
                flags = ["-fpch-deps", "-include", f"{ready.folder}/prelude.h"]
                shorter = job._replace(
                    texts={name: rest}, command=[*job.command, *flags], readable=[ready.folder]
                )
                return Shortcut(shorter, is_exact)
            if index == 0:
                self._note_missing(header, is_exact)
        return None

    def _note_missing(self, header: Job, is_exact: bool) -> None:
        """Want a prelude the second time that it is missed; testlib's, only in a later command."""
        key = header.key
        if cache.noted("no prelude", key, add=False):  # it does not compile
            return
        name = cache.digest(key)
        if (is_exact or name not in self._new) and cache.noted("prelude", key, add=True):
            self.wanted[name] = header
        else:
            self._new.add(name)

    def prepare(self) -> None:
        """Begin to build the preludes that earlier compiles would have gained from."""
        jobs = [job for job in self.wanted.values() if _take_turn(job)]
        self.wanted.clear()
        if jobs:
            from judge.execute import background

            background.start(jobs)


def _take_turn(job: Job) -> bool:
    """Tell whether no build of this prelude can still be running, and note that one begins."""
    key = "precompiling", job.key
    now = time.time()
    with suppress(ValueError):
        if 0 <= now - float(cache.read(*key)) < compiler.LIMITS.cpu:
            return False
    cache.write(repr(now).encode(), *key)
    return True
