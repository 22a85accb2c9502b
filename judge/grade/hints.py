"""The likely mechanical cause of a failure, and what mends it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from judge.grade import compare
from judge.problem.model import Comparison, Problem, Verdict
from judge.records import NamedTuple
from judge.render.submission import Submission
from judge.text.cpp import code_only

# A call that opens a file, in any of the languages. The name is known if it is a literal.
_OPENS = (
    r"\b(?P<call>freopen|fopen|[io]?fstream\s+\w+|open|create"
    r"|File(?:Reader|Writer|(?:In|Out)putStream)?)"
    r"""\s*[({]\s*\(?\s*(?:["'](?P<name>[^"'\n]*)["']|[a-zA-Z_])"""
)
# A test of a macro that some site defines: by the preprocessor, or as a property in Java.
_TESTS_A_MACRO = r"(?m)(?:^\s*#\s*(?:el)?if|Property).*\b(ONLINE_JUDGE|ATCODER|BOJ|EVAL)\b"
_TOLERANCES = ("1e-9", "1e-6", "1e-4", "1e-2")
_DECISIONS = (b"yes", b"no", b"-1", b"impossible", b"possible")
_LARGEST_COMPARED = 1 << 16  # bytes
ANOTHER_ANSWER = (
    "if several answers are right, this may be one: judge accept keeps it, --several-answers "
    "stops comparing, and judge new --with checker starts a checker"
)


class _Loosening(NamedTuple):
    rule: Comparison
    ignores: str
    key: str  # the line of problem.yaml that asks for it
    flag: str  # and the option that does


class _Opening(NamedTuple):
    """A place where the source opens a file."""

    place: str
    name: str  # empty if it is computed
    is_redirection: bool  # of a standard stream
    is_guarded: bool  # it lies in an #if group, and so is probably not compiled


def from_output(answer: Path, output: Path, rule: Comparison, problem: Problem) -> str:
    """Name the least loosening under which the output would be right."""
    for each in _loosenings(rule):
        if each.rule != rule and compare.agree(answer, output, each.rule):
            mend = f"try {each.flag}"
            if problem.takes_our_keys:
                mend = f'put "{each.key}" in problem.yaml, or {mend}'
            return f"the difference is only {each.ignores}; if the problem allows it, {mend}"
    return ""


def may_be_another_answer(answer: Path, output: Path, problem: Problem) -> bool:
    """Tell outputs that agree on each YES, NO and -1, and differ in a list or a word.

    A line with one number is seldom a free choice. Nor is anything in a problem that came with a
    trusted solution of its own, as its authors would have given it a checker.
    """
    if problem.base or not (problem.takes_our_keys or problem.layout == "cph"):
        return False
    if max(answer.stat().st_size, output.stat().st_size) > _LARGEST_COMPARED:
        return False
    known, own = (_rows(path) for path in (answer, output))
    if not own or _decisions(known) != _decisions(own):
        return False
    if len(known) != len(own):  # as where a count is followed by that many lines
        return all(_counts_its_rows(rows) for rows in (known, own))
    differing = [(one, other) for one, other in zip(known, own, strict=True) if one != other]
    return any(_is_free(one) and _is_free(other) for one, other in differing)


def _rows(path: Path) -> list[list[bytes]]:
    return [words for row in path.read_bytes().splitlines() if (words := row.split())]


def _decisions(rows: list[list[bytes]]) -> list[bytes]:
    return [row[0].lower() for row in rows if len(row) == 1 and row[0].lower() in _DECISIONS]


def _counts_its_rows(rows: list[list[bytes]]) -> bool:
    counts = [(at, int(row[0])) for at, row in enumerate(rows) if _is_count(row)]
    return any(0 < count < len(rows) - at and _is_free(rows[at + 1]) for at, count in counts)


def _is_count(row: list[bytes]) -> bool:
    return len(row) == 1 and len(row[0]) < 8 and row[0].isdigit()


def _is_free(row: list[bytes]) -> bool:
    """Tell a list, or a string that is not a number."""
    return len(row) > 1 or (len(row[0]) > 1 and not re.fullmatch(rb"[-+]?[\d.]+", row[0]))


def _loosenings(rule: Comparison) -> Iterator[_Loosening]:
    tokens = rule._replace(mode="tokens")
    yield _Loosening(tokens, "whitespace", "compare: tokens", "--compare tokens")
    any_case = tokens._replace(ignore_case=True)
    yield _Loosening(any_case, "letter case", "ignore_case: true", "--ignore-case")
    if rule.absolute is None and rule.relative is None:
        for error in _TOLERANCES:
            close = tokens._replace(absolute=float(error), relative=float(error))
            yield _Loosening(close, "rounding", f"tolerance: {error}", f"--tolerance {error}")


def from_source(submission: Submission, problem: Problem, verdict: Verdict) -> str:
    """Look for files opened that the problem does not name, and macros that the site lacks."""
    openings = [each for each in _openings(submission) if each.name not in problem.programs.links]
    missing_macro = _missing_macro(submission)
    if any(problem.streams):
        files = _files_not_used(submission, problem, verdict, openings)
    else:
        files = _file_not_wanted(problem, openings, guards_fail=bool(missing_macro))
    hints = (missing_macro, files, _about_the_site(submission, problem, verdict))
    return "; ".join(filter(None, hints))


def _openings(submission: Submission) -> Iterator[_Opening]:
    text = submission.text
    # `code` is the text with blanks in place of its comments.
    if submission.target.language.family == "python":
        code = re.sub(r"#.*", lambda comment: " " * len(comment[0]), text)
    else:
        code = code_only(text)
    for match in re.finditer(_OPENS, text):
        name = match["name"] or ""
        if code[match.start()] == " " or name.startswith("/dev/"):
            continue
        before = code[: match.start()]
        line = submission.origin(text.count("\n", 0, match.start()) + 1)
        is_guarded = len(re.findall(r"#\s*if", before)) > len(re.findall(r"#\s*endif", before))
        yield _Opening(line.place, name, match["call"] == "freopen", is_guarded)


def _missing_macro(submission: Submission) -> str:
    target = submission.target
    defined = (*target.site.macros.get(target.language.family, ()), *target.defines)
    tested = re.search(_TESTS_A_MACRO, submission.text)
    if not tested or not target.site.name or tested[1] in defined:
        return ""
    return f"{target.site.name} does not define {tested[1]}; guard local code with #ifdef LOCAL"


def _files_not_used(
    submission: Submission, problem: Problem, verdict: Verdict, openings: list[_Opening]
) -> str:
    names = [name for name in problem.streams if name]
    if all(name in submission.text for name in names):
        return ""
    if verdict == "TLE" and openings:  # it may compute the names, and simply be slow
        return ""
    files = "files" if len(names) > 1 else "file"
    return f"this problem's solutions use the {files} {' and '.join(names)}"


def _file_not_wanted(problem: Problem, openings: list[_Opening], guards_fail: bool) -> str:
    """A computed name may well stand for a standard stream, except in a redirection."""
    compiled = (each for each in openings if guards_fail or not each.is_guarded)
    first = next((each for each in compiled if each.name or each.is_redirection), None)
    if first is None:
        return ""
    mend = "remove that"
    if problem.takes_our_keys:
        mend += ", or set input_file and output_file in problem.yaml"
    name = first.name or "a file"
    return f"{first.place} opens {name}, but this problem uses standard input and output; {mend}"


def _about_the_site(submission: Submission, problem: Problem, verdict: Verdict) -> str:
    language, site = submission.target.language, submission.target.site
    is_cpython = language.family == "python" and language.name != "pypy"
    if verdict == "TLE" and is_cpython and site.python_is_pypy:
        return f"{site.name} runs Python on PyPy, which is often faster; try --lang pypy"
    if verdict == "MLE" and site.name == "uva" and problem.limits.memory == 32:
        return "32 MB is what the browser sends for any UVa problem; remove memory_limit"
    return ""
