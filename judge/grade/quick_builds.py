"""A problem's own C++ programs, built in about half the time by g++.

They take far longer to compile than to run, and most of that goes into code that they never use.
A program that needs what a quick build leaves out does not compile, and is then built plainly.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from judge.config import toolchain
from judge.config.recipe import tool_in
from judge.grade.programs import Built, CompileError
from judge.render.submission import Submission
from judge.storage import cache

_USUAL_HEADERS = Path(__file__).with_name("usual_headers") / "bits"
# At -O0, g++ emits every function of testlib.h. With these, only those that main can reach.
_ONLY_WHAT_IS_CALLED = ("-Og", "-fwhole-program")


def build(submission: Submission, optimised: bool, plainly: Callable[[Submission], Built]) -> Built:
    """Build a program of one file. What `plainly` raises is about the program as it was given."""
    quick = _quickened(submission, optimised)
    if quick == submission:
        return plainly(submission)
    key = "no quick build", quick.text, quick.target.recipe.language.compile
    if not cache.noted(*key, add=False):
        try:
            return plainly(quick)
        except CompileError:
            cache.noted(*key, add=True)
    return plainly(submission)


def _quickened(submission: Submission, optimised: bool) -> Submission:
    language = submission.target.language
    at = tool_in(language.compile, language.family)
    if language.family != "cpp" or at is None or not toolchain.is_gcc(language.compile[at]):
        return submission
    if not optimised:
        language = language._replace(flags=(*language.flags, *_ONLY_WHAT_IS_CALLED))
        submission = submission._replace(target=submission.target._replace(language=language))
    # After `#define int long long`, a header does no harm only if it has been read before.
    if not re.search(r"#\s*define(?s:.*)#\s*include", submission.text):
        submission = submission._replace(borrowed={"bits": _USUAL_HEADERS, **submission.borrowed})
    return submission
