"""Proof that a C or C++ submission builds on the site, which has none of this machine's files."""

from __future__ import annotations

import re
from pathlib import Path

from judge.config.recipe import tool_in
from judge.execute.build import Builder, Conditions
from judge.execute.compiler import PROGRAM, headers_read
from judge.execute.worker import Worker
from judge.grade import programs
from judge.grade.programs import Built, CompileError
from judge.render import listing
from judge.render.cpp.compilers import headers_not_on_windows
from judge.render.cpp.logical_lines import HEADER_NAME, logical_lines
from judge.render.cpp.site_view import SiteView, included
from judge.render.submission import Submission
from judge.text.cpp import is_system
from judge.text.encoding import read_text


def require_alone(built: Built, builder: Builder, conditions: Conditions, worker: Worker) -> None:
    """Raise CompileError if the submission needs a file that the site lacks.

    The compiler is run again only if the build used such a file. It may not be needed, as under
    `#ifdef LOCAL` or `__has_include`.
    """
    submission = built.submission
    target = submission.target
    family = target.language.family
    if target.site.windows:
        view = SiteView(submission.lines, target.site, family)
        if absent := headers_not_on_windows(view, target.site):
            raise CompileError(absent[0])
    recipe = target.recipe
    if tool_in(recipe.language.compile, family) is None:
        return
    reads_outside = bool(submission.notes) and _may_have_read_outside(built)
    if not reads_outside and not recipe.linked:
        return

    on_site = _as_on_site(submission)
    if reads_outside:
        listed = programs.build(_with_flags(on_site, "-E", "-dI"), builder, conditions, worker)
        _require_headers(submission, read_text(listed.folder / PROGRAM, any_bytes=True))
    if recipe.linked or on_site.lines != submission.lines:
        programs.build(on_site, builder, conditions, worker)


def _is_lacking(header: str, submission: Submission) -> bool:
    """With no site named, any library may be installed there."""
    site = submission.target.site
    if header.startswith("/") or header[1:2] == ":" or ".." in header.split("/"):
        return True
    provided = site.libraries.get(submission.target.language.family, ())
    return bool(site.name) and not is_system(header) and header.partition("/")[0] not in provided


def _may_have_read_outside(built: Built) -> bool:
    read = headers_read(built.folder, built.submission.borrowed)
    for part in logical_lines(built.submission.lines):
        if part.directive != "include":
            continue
        header = included(part)
        if not header:
            return True
        name = header.rpartition("/")[2]
        if _is_lacking(header, built.submission) and any(Path(path).name == name for path in read):
            return True
    return False


def _as_on_site(submission: Submission) -> Submission:
    """Take away the user's own macros and linked files, and all hope of a lacking header."""

    def answer(probe: re.Match[str]) -> str:
        return "0" if _is_lacking(probe[1] or probe[2], submission) else probe[0]

    probe = rf"__has_include\s*\(\s*(?:{HEADER_NAME})\s*\)"
    lines = [line._replace(text=re.sub(probe, answer, line.text)) for line in submission.lines]
    target = submission.target
    recipe = target.recipe
    language = target.language._replace(
        compile=tuple(word for word in target.language.compile if word not in recipe.linked),
        flags=tuple(word for word in target.language.flags if word not in recipe.linked),
    )
    on_site = submission._replace(lines=lines, target=target._replace(language=language))
    sites_own = target.site.macros.get(language.family, ())
    undefined = [f"-U{name}" for name in recipe.local]
    defined = [f"-D{name}" for name in recipe.local if name in sites_own]
    return _with_flags(on_site, *undefined, *defined)


def _with_flags(submission: Submission, *flags: str) -> Submission:
    language = submission.target.language
    language = language._replace(flags=(*language.flags, *flags))
    return submission._replace(target=submission.target._replace(language=language))


def _require_headers(submission: Submission, preprocessed: str) -> None:
    """Read the output of `-E -dI`, which repeats each include that the compiler followed."""
    file = ""
    number = 0
    for line in listing.split(preprocessed):
        if marker := re.match(r'# (\d+) "(.*)"', line.text):
            number, file = int(marker[1]), marker[2]
            continue
        match = re.match(rf"#include (?:{HEADER_NAME})", line.text)
        header = (match[1] or match[2]) if match else ""
        if header and file == submission.filename and _is_lacking(header, submission):
            place = submission.origin(number).place
            site = submission.target.site.name or "the site"
            raise CompileError(f"{place}: {header} is on this machine, but {site} lacks it")
        number += 1
