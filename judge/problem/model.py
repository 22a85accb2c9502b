"""What every problem format is read into."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Literal

from judge.config.sites import Site
from judge.config.workspace import KIT_PROBLEMS
from judge.problem.scoring import Scoring
from judge.records import NamedTuple

Verdict = Literal["AC", "WA", "TLE", "MLE", "OLE", "RE", "CE", "JE", "DONE"]
Protocol = Literal["testlib", "kattis", "cms", "dmoj", "dmoj_testlib", "dmoj_coci", "dmoj_peg"]
# What a checker's number is out of: 1, 100, the case's `worth`, or the points of its first group.
PointsUnit = Literal["unstated", "share", "percent", "points", "group"]
Layout = Literal[
    "native", "kattis", "polygon", "cms", "dmoj", "testcase_ac", "library_checker", "cph"
]
FAILURES: tuple[Verdict, ...] = ("WA", "TLE", "MLE", "OLE", "RE")
LIMIT_KEYS = frozenset(("time_limit", "memory_limit"))
# The bytes themselves, or a file's path. Not a Path: those of 10,000 cases would take 8 MiB.
Content = bytes | str
# Each mode of comparison, with the nearest of those that accept only outputs which it accepts.
_STRICTER_MODES: dict[str, tuple[str, ...]] = {
    "exact": (),
    "lines": ("exact",),
    "words": ("lines",),  # as lines, with any blanks between the words
    "tokens": ("words",),
    "dmoj_standard": ("words",),  # as words, with empty lines ignored
    # The rest are in grade/dmoj_forms.py.
    "dmoj_floats": ("exact",),
    "dmoj_rstripped": ("exact",),
    "dmoj_rstripped_filtered": ("exact",),
    "dmoj_linecount": ("exact",),
    "dmoj_sorted": ("exact",),
    "dmoj_unordered": ("tokens",),
    "dmoj_easy": ("tokens",),
}


class Comparison(NamedTuple):
    mode: str = "lines"  # one of those above
    absolute: float | None = None
    relative: float | None = None
    kattis: bool = False  # integers are numbers like any other, and a BOM is text
    ignore_case: bool = False
    joined: bool = False  # among lines, a line break may stand for a space, and tabs may end one

    def doubled(self) -> Comparison:
        """Return this with twice its tolerance, for two outputs that may each use all of it."""
        absolute, relative = (each and 2 * each for each in (self.absolute, self.relative))
        return self._replace(absolute=absolute, relative=relative)

    def is_looser_than(self, other: Comparison) -> bool:
        """Tell whether this accepts some output that the other rejects."""
        return (
            not _is_within(self.mode, other.mode)
            or (self.ignore_case and not other.ignore_case)
            or _allows_more(self.absolute, other.absolute)
            or _allows_more(self.relative, other.relative)
        )


def _is_within(mode: str, wider: str) -> bool:
    return mode == wider or any(_is_within(mode, each) for each in _STRICTER_MODES[wider])


def _allows_more(error: float | None, other: float | None) -> bool:
    """Even an error of 0 allows more than none, as it takes 1.0 for 1.00."""
    return error is not None and (other is None or error > other)


class Case(NamedTuple):
    """Input and answer are text, or a file; a generated case has neither until it is made.

    Until then, the input of a case with a `command` is what that command reads.
    """

    name: str
    input: Content = b""
    answer: Content | None = None
    sample: bool = False
    generate: str = ""  # a function in generator.py
    seed: int = 0
    home: Path | None = None  # the folder whose generator and reference make it
    comparison: Comparison | None = None  # in place of the problem's
    flags: tuple[str, ...] = ()  # for a Kattis validator
    arguments: tuple[str, ...] = ()  # for the solution
    command: tuple[str, ...] = ()  # a generator's file and arguments, if that prints the input
    command_writes: tuple[str, ...] = ()  # or if it writes the input to a file: its possible names
    command_answers: bool = False  # it writes the answer to standard error
    worth: float = 0  # the most points that a checker can give it, if that is stated
    own: bool = False  # the user added it to someone else's problem


class ProblemLimits(NamedTuple):
    time: float = 2  # CPU seconds
    memory: float = 1024  # MiB
    output: float = 64  # MiB
    time_multiplier: float = 0  # if the time is to be derived from the accepted submissions
    time_step: float = 1  # a derived time is rounded up to a multiple of this
    time_note: str = ""  # where the time comes from, if the problem states none
    checker_time: float = 0  # seconds that the checker is promised, if that is stated
    checker_memory: float = 0


class Checking(NamedTuple):
    """How an output is judged: by the interactor or the checker, else by comparison."""

    comparison: Comparison = Comparison()
    checker: Path | None = None
    interactor: Path | None = None
    protocol: Protocol = "testlib"
    trimmed: bool = False  # the checker expects no blanks at the end of a line or of a file
    optimised: bool = True  # false if optimising the checker takes longer than all its runs
    flags: tuple[str, ...] = ()  # for a Kattis validator, on a case that has none of its own
    arguments: tuple[str, ...] = ()  # in place of a DMOJ protocol's own, such as "{input_file}"
    points: PointsUnit = "unstated"  # if unstated, quitp gives a share and score.txt gives points
    several_answers: bool = False  # an output unlike the known answer may be right too

    @property
    def can_reject(self) -> bool:
        """Whether an output can be shown to be wrong."""
        return not self.several_answers or bool(self.checker or self.interactor)


class Streams(NamedTuple):
    """The files that a solution uses in place of the standard streams, if any."""

    input_file: str = ""
    output_file: str = ""


class Requirement(NamedTuple):
    """Something that a program's results must show. A part that is left out asks for nothing."""

    permitted: tuple[Verdict, ...] = ()  # each case gets one of these
    required: tuple[Verdict, ...] = ()  # some case gets one of these
    cases: frozenset[str] | None = None  # the cases that those two speak of, if not all
    score: tuple[float, float] | None = None  # the least and the most that `group` may earn
    group: str = ""  # the whole problem, unless one of its groups is named
    message: str = ""  # the checker must say this of some case, which Bezout cannot check
    outcome: Literal["", "partial", "rejected"] = ""  # by the problem's own rule for passing


class Expectation(NamedTuple):
    """A program that comes with a problem, and the verdicts that it may get."""

    file: Path
    verdicts: tuple[Verdict, ...]
    requirements: tuple[Requirement, ...] = ()  # if there are any, they decide, not the verdict
    timed_cases: frozenset[str] = frozenset()  # its times on these give a derived time limit
    unchecked: str = ""  # why it is not run, if it is not


class Programs(NamedTuple):
    """The jury's other programs, and how all of its programs are built."""

    validator: Path | None = None  # of inputs
    validator_flags: tuple[tuple[str, ...], ...] = ()  # an input is legal under any one of these
    solutions: tuple[Path, ...] = ()  # correct ones, for the cases that come with no answer
    generators: tuple[Path, ...] = ()  # another layout's, each taking a seed
    expectations: tuple[Expectation, ...] = ()
    includes: tuple[Path, ...] = ()  # header folders
    dialect: int = 17  # the C++ standard
    dialects: Mapping[str, int] = {}  # that of single files, by name
    languages: Mapping[str, str] = {}  # by file name, where the extension does not tell: "pypy"
    macros: tuple[str, ...] = ()  # that its judge defines for C and C++, besides the site's
    compiler_flags: Mapping[str, tuple[str, ...]] = {}  # of single files, by name
    quick_builds: bool = False  # its C++ programs are many and small: see `grade.quick_builds`
    unbuffered_solution: bool = False  # a solution need not flush its output
    unbuffered_interactor: bool = False
    links: Mapping[str, str] = {}  # files in a solution's folder that stand for /dev/stdin and such

    def dialect_of(self, file: Path) -> int:
        return self.dialects.get(file.name, self.dialect)

    def has_expectation(self, file: Path) -> bool:
        return any(each.file == file for each in self.expectations)


class CaseStorage(NamedTuple):
    """How case files are kept, and where a new one is saved."""

    folder: str = "cases"
    answer_suffix: str = ".out"
    verbatim: bool = False  # the files are used byte for byte
    needs_answer: bool = False  # a case without one cannot lie in that folder
    names: str = ".*"  # nor can one whose name does not match this pattern
    read_only: bool = False  # the problem's folder is an archive's
    accepted: Path | None = None  # the folder of the further answers that the user has accepted


class Refusal(NamedTuple):
    """Why no verdict can be given. The solution can still be run."""

    reason: str
    lacks_checker: bool = False  # a checker or a comparison from the user lifts the refusal


class Problem(NamedTuple):
    id: str
    folder: Path
    title: str = ""
    site: str = ""
    url: str = ""
    tags: tuple[str, ...] = ()
    layout: Layout = "native"
    base: Path | None = None  # the kit's, an archive's or a zip's folder that this one extends
    limits: ProblemLimits = ProblemLimits()
    checking: Checking = Checking()
    streams: Streams = Streams()
    scoring: Scoring | None = None
    programs: Programs = Programs()
    storage: CaseStorage = CaseStorage()
    cases: tuple[Case, ...] = ()
    full_data: bool = False  # the cases are meant to be as strong as a site's
    stated: frozenset[str] = frozenset()  # the keys that it sets; its site settles the others
    variables: Mapping[str, object] = {}
    caveat: str = ""  # how far an AC can be believed, if that needs saying
    refusal: Refusal | None = None
    notes: tuple[str, ...] = ()  # what the user should know about how it was read

    @property
    def folders(self) -> tuple[Path, ...]:
        """Where its programs and statement are looked up."""
        return (self.folder, self.base) if self.base else (self.folder,)

    @property
    def takes_our_keys(self) -> bool:
        """Whether the user may be told to put a key in the folder's problem.yaml.

        That file would hide another tool's package, or the problem that a folder extends by its id
        alone. Beside CPH's file or a named zip it does nothing, and the kit's is not the user's.
        """
        if self.storage.read_only or self.folder.is_relative_to(KIT_PROBLEMS):
            return False
        if self.base:
            return "extends" in self.stated
        return self.layout == "native"

    def on(self, site: Site) -> Problem:
        """Return the problem with the site's defaults for what it does not state."""
        limits = self.limits
        if "time_limit" not in self.stated:
            limits = limits._replace(time=site.time_limit)
        if "memory_limit" not in self.stated:
            limits = limits._replace(memory=site.memory_limit)
        comparison = self.checking.comparison
        if "ignore_case" not in self.stated and comparison.mode != "exact":
            comparison = comparison._replace(ignore_case=site.ignore_case)
        if "compare" not in self.stated:
            comparison = comparison._replace(mode=site.compare)
        return self._replace(limits=limits).compared_by(comparison)

    def compared_by(self, comparison: Comparison) -> Problem:
        return self._replace(checking=self.checking._replace(comparison=comparison))

    def with_several_answers(self) -> Problem:
        """Return the problem with no output held to be wrong. It then needs no checker."""
        refusal = None if self.refusal and self.refusal.lacks_checker else self.refusal
        return self._replace(checking=self.checking._replace(several_answers=True), refusal=refusal)

    @property
    def template_values(self) -> dict[str, object]:
        """What templates see. They may be someone else's, so the cases are not among it."""
        facts = {
            "id": self.id,
            "title": self.title,
            "site": self.site,
            "url": self.url,
            "tags": self.tags,
            "time_limit": self.limits.time,
            "memory_limit": self.limits.memory,
        }
        return {**self.variables, "problem": facts}


def is_file_name(text: str) -> bool:
    """Tell whether a program could be given a file of this name in its own folder."""
    return (
        text.strip(".") != "" and text.isprintable() and not {*"/\\"} & {*text} and len(text) < 80
    )


def template_value(text: str) -> object:
    """Read a value from `vars` or `--set`: a number if it is written as one, else the text."""
    for number in (int, float):
        try:
            if str(number(text)) == text.replace("_", "") and text[-1].isdigit():
                return number(text)
        except ValueError:
            pass
    return text
