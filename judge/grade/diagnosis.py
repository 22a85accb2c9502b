"""Compiler messages and crash reports, pointed at the user's own files and lines."""

from __future__ import annotations

import os
import re

from judge.grade.verdict import Crash
from judge.render.python.this_machine import UNIX_ONLY
from judge.render.submission import Submission

_PYTHON_TRACEBACK = (
    r"(?ms)^Traceback \(most recent call last\):.*^  File [^\n]*\n(?:  [^\n]*\n)*([^\n]+)"
)
# A pattern for each kind of crash report. Its groups hold the cause.
_CAUSES = (
    _PYTHON_TRACEBACK,
    r'Exception in thread "[^"]*" (?:java\.lang\.)?(.+)',
    r"runtime error: (.+)",
    r"(Assertion .+ failed|Assertion failed: .+(?=, file ))",
    r"(Assertion failed)!\s+Program: .*\s+File: .*\s+Expression: (.+)",  # MinGW's
    r"[Ee]rror: (attempt to [^.]+)\.\s+Objects involved",  # under _GLIBCXX_DEBUG
    r"ERROR: (AddressSanitizer: [\w-]+)",
    r"terminate called after throwing an instance of '([^']+)'(?:\s+what\(\):\s+(.+))?",
    r"panicked at (?:'(.*)', .*|.*\n(.+))",
    r"(memory allocation of \d+ bytes failed)",
)
_OUT_OF_MEMORY = (
    r"(\S*\.)?_?\w*MemoryError\b(?!: unable to create)|std::bad_alloc|memory allocation of"
)
# True, but harmless on every judge: a 64-bit type for another, and pragmas for other compilers.
_NOISE = (
    r"type .long (long )?(unsigned )?int\*?., but .* has type .*long (long )?(unsigned )?int|"
    r"-Wpragmas|-Wattributes|-Wdeprecated|-Wregister|-Wwrite-strings|-Wformat-(overflow|truncation)"
)
# A warning's first line, with the source line and the caret below it.
_WARNING = r"(?m)^(?P<file>\S.*?):\d+:\d+: warning: .*\n(?: .*\n){0,2}"
_MARGIN = r"^(?P<margin> *\d+)(?= \| )"  # the number before a source line in gcc's or rustc's log
_NOT_FOUND = (  # as GCC, Clang and Python say it
    r"fatal error: ([\w.]+)\S*: No such file|fatal error: '([\w.]+)\S*' file not found|"
    r"No module named '(\w+)'"
)
_OTHER_PLACE = r"^[^\s:]+:\d+:"


def _place(submission: Submission) -> str:
    """Return the pattern for a line of the built file: `main.c:3`, or `main.py", line 3`."""
    quoted_folder = r'(?<=")/[^"\n]*/'
    bare_folder = r'/[^\s"(]*/'
    no_folder = r"(?<![\w./-])"
    name = re.escape(submission.filename)
    link = r'"?, [Ll]ine |:'
    return rf"(?:{quoted_folder}|{bare_folder}|{no_folder}){name}(?P<link>{link})(?P<line>\d+)"


def translate(text: str, submission: Submission, folder: str = "") -> str:
    """Rewrite each mention of the built file's lines, gcc's and rustc's margins included."""
    if folder:
        text = text.replace(os.path.join(folder, submission.filename), submission.filename)
    in_our_file = False  # a margin counts the lines of the file that was named last

    def rewrite(match: re.Match[str]) -> str:
        nonlocal in_our_file
        if match["line"]:
            in_our_file = True
            origin = submission.origin(int(match["line"]))
            return f"{origin.file}{match['link']}{origin.number}"
        if match["margin"] and in_our_file:
            origin = submission.origin(int(match["margin"]))
            return str(origin.number).rjust(len(match["margin"]))
        in_our_file = False
        return match[0]

    text = re.sub(f"(?m){_place(submission)}|{_MARGIN}|{_OTHER_PLACE}", rewrite, text)
    without_a_line = rf"(?m)^{re.escape(submission.filename)}(?=: )"
    return re.sub(without_a_line, lambda _: submission.shown, text)


def warnings(log: str, submission: Submission) -> str:
    """Keep the warnings about the user's own file, each once, with the line that it points at."""
    if ": warning: " not in log:  # a usual build does not pay for compiling the patterns
        return ""
    kept = []
    for match in re.finditer(_WARNING, translate(log, submission)):
        warning = match[0]
        is_own = match["file"] == submission.shown
        if is_own and not re.search(_NOISE, warning) and warning not in kept:
            kept.append(warning)
    return "".join(kept)


def examine(errors: str, submission: Submission) -> Crash:
    """Read the cause, and the innermost line of the user's own, from untranslated text."""
    for pattern in _CAUSES:
        if report := re.search(pattern, errors):
            break
    else:
        return Crash()
    parts = dict.fromkeys(part for part in report.groups() if part)
    cause = re.sub(r"\s*\n\s*", " ", ": ".join(parts))[:200]
    out_of_memory = re.match(_OUT_OF_MEMORY, cause) is not None
    mentions = re.finditer(_place(submission), errors)
    lines = [submission.origin(int(each["line"])) for each in mentions]
    if not lines:
        return Crash(cause, out_of_memory)
    if pattern == _PYTHON_TRACEBACK:  # it alone lists the innermost call last
        lines.reverse()
    innermost = next((line for line in lines if line.file == submission.shown), lines[0])
    return Crash(f"{cause} at {innermost.place}", out_of_memory)


def missing_library(text: str, submission: Submission) -> str:
    """Say so if a log or a crash shows that this machine lacks a library that the site has."""
    site = submission.target.site
    family = submission.target.language.family
    missing = re.search(_NOT_FOUND, text)
    name = next(filter(None, missing.groups())) if missing else ""
    if family == "python" and name in UNIX_ONLY and not site.windows:
        return (
            f"Python has {name} on Linux, but not on this machine; "
            "import it inside try and except ImportError"
        )
    if name not in site.libraries.get(family, ()):
        return ""
    return (
        f"{site.name} has {name}, but this machine does not; install it, or add the folder "
        'that holds it to "libraries" in judge.yaml'
    )


def first_error(log: str) -> str:
    """Pick the one line of a translated compiler log that says the most."""
    if python := re.search(r'(?s)File "([^\n]*)", line (\d+).*\n(\w+Error[^\n]*)', log):
        file, line, error = python.groups()
        return f"{file}:{line}: {error}"
    if rust := re.search(r"(?m)^error(\[\w+\])?(.*)\n\s*--> (.*)", log):
        code, error, place = rust.groups("")
        return f"{place}: error{error} {code}".rstrip()  # as editors match GCC's
    lines = log.strip().splitlines() or ["the compiler failed"]
    errors = [line for line in lines if re.search("error|undefined ref", line)]
    first = errors[0] if errors else lines[-1]
    return _with_advice(first[:300], log)


def _with_advice(error: str, log: str) -> str:
    """The kit and AtCoder Library have some names in common."""
    ambiguous = re.search(r"(?:overloaded|reference to|call to) .(\w+).* is ambiguous", error)
    if not ambiguous or "atcoder" not in log:
        return error
    name = ambiguous[1]
    return f"{error}; write ::{name} for the kit's, or atcoder::{name}"
