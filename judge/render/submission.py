"""A source file, rendered for its target: the text that is judged and submitted."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from judge import host
from judge.config.languages import Language
from judge.config.recipe import Recipe, recipe
from judge.config.sites import Site
from judge.config.workspace import Workspace
from judge.errors import SourceError, shown
from judge.records import NamedTuple
from judge.render import listing, templates
from judge.render.bundle import Bundle
from judge.render.kit import Kit
from judge.render.libraries import Libraries, libraries_for
from judge.render.listing import Line
from judge.render.python.this_machine import IMPORTS_BY_CALL, stand_in
from judge.text.encoding import CODING_LINE, encode, read_text

# What may be a Python import. Group 1 is the module after `from`, group 2 all after `import`.
_IMPORT = (
    r"(?m)(?:^|[;:])[ \t]*(?:from[ \t]+([\w.]+)[ \t\\]+import|import[ \t]+((?:\\\n|[^\n;#])+))"
)


class Target(NamedTuple):
    """What a submission is made for."""

    language: Language
    site: Site = Site()
    variables: Mapping[str, object] = {}  # `vars`, `--set` and `problem`
    defines: tuple[str, ...] = ()  # by -D
    short: bool = False  # whether routines come in their short form

    @property
    def has_int128(self) -> bool:
        """Whether both the site's compilers and the one here are sure to have `__int128`."""
        is_narrow = "-m32" in (*self.language.compile, *self.language.flags)
        return self.site.int128 and host.HAS_WIDE_COMPILERS and not is_narrow

    @property
    def python(self) -> tuple[int, int]:
        return self.site.pypy if self.language.name == "pypy" else self.site.python

    @property
    def recipe(self) -> Recipe:
        return recipe(self.language, self.site, self.defines)

    @property
    def values(self) -> templates.Values:
        target = {
            "language": self.language.name,
            "site": self.site.name,
            "cpython": self.language.name != "pypy" and not self.site.python_is_pypy,
            "python": self.python,
            "cpp": self.site.cpp,
            "int128": self.has_int128,
            "short": self.short,
        }
        return {**self.variables, "target": target}


class Submission(NamedTuple):
    source: Path
    source_text: str  # as it was when it was rendered
    target: Target
    lines: list[Line]
    filename: str  # what it is called while it is built and run
    main: str = "main"  # the class to start, in Java
    unreadable: str = ""  # why the imports from the kit could not be expanded
    notes: Sequence[str] = ()  # what it needs and does not hold
    borrowed: Mapping[str, Path] = {}  # the libraries that the site provides, by name
    startup: str = ""  # Python that runs before it here, to hide what the site lacks

    @property
    def text(self) -> str:
        return listing.join(self.lines)

    @property
    def size(self) -> int:
        """In bytes."""
        return len(encode(self.text))

    @property
    def is_too_long(self) -> bool:
        return 0 < self.target.site.source_limit < self.size

    @property
    def shown(self) -> str:
        """The source file, as the lines' origins name it."""
        return shown(self.source)

    def origin(self, number: int) -> Line:
        """Return where the line with this number came from."""
        if not self.lines:
            return Line("", self.filename, number)
        nearest = min(max(number, 1), len(self.lines))
        line = self.lines[nearest - 1]
        return line if line.file else Line(line.text, self.filename, number)


def kit_for(target: Target, workspace: Workspace) -> Kit | None:
    extension = target.language.kit
    return Kit(workspace.snippet_folders, extension, short=target.short) if extension else None


def render(
    path: Path,
    target: Target,
    workspace: Workspace,
    *,
    includes: Sequence[Path] | None = None,
    confined: bool = False,
) -> Submission:
    """Render a file.

    `includes` is None for a solution. For one of a problem's own programs, such as a checker, it
    lists more folders of headers. `confined` marks untrusted source, which must not paste in the
    answers.
    """
    language = target.language
    kit = kit_for(target, workspace)
    text = read_text(path, any_bytes=language.family in ("c", "cpp"))
    lines = templates.solution_lines(path, text, target.values, kit)

    def libraries() -> Libraries:
        folders = target.recipe.folders
        return libraries_for(path, language, target.site, folders, workspace, includes, confined)

    # A bundler is imported only if it is needed, to keep the start quick.
    bundle = Bundle(lines)
    unreadable = ""
    if language.family == "python" and kit:
        try:
            bundle = _python_bundle(lines, path, kit, target, libraries)
        except SourceError as error:
            bundle = Bundle(_declared_as_utf8(lines))
            unreadable = str(error)
    elif language.family in ("c", "cpp"):
        from judge.render.cpp.bundler import bundle_cpp

        bundle = bundle_cpp(lines, path.parent, kit, target.values, libraries(), target.recipe)

    submission = Submission(
        source=path,
        source_text=text,
        target=target,
        lines=bundle.lines,
        filename="main" + language.extension,
        unreadable=unreadable,
        notes=bundle.notes,
        borrowed=bundle.borrowed,
    )
    if includes is None:
        submission = _framed(_attributed(submission, kit, workspace), workspace)
    if includes is None and language.family == "python":
        startup = stand_in(submission.text, target.site, imports_more=bundle.imports_more)
        submission = submission._replace(startup=startup)
    submission = _within_size_limit(submission)
    if submission.is_too_long and bundle.why_whole:
        note = f"the modules are pasted in whole, which takes more room: {bundle.why_whole}"
        submission = submission._replace(notes=(*submission.notes, note))
    return _with_entry_point(submission)


def _python_bundle(
    lines: list[Line], path: Path, kit: Kit, target: Target, libraries: Callable[[], Libraries]
) -> Bundle:
    bundle = Bundle(_declared_as_utf8(lines))
    text = listing.join(bundle.lines)
    roots = _imported_roots(text)
    if roots - sys.stdlib_module_names or any(word in text for word in IMPORTS_BY_CALL):
        from judge.render.python.bundler import bundle_python

        bundle = bundle_python(bundle.lines, kit, target.values, libraries())
    for root in sorted(roots & sys.stdlib_module_names):
        namesake = path.with_name(f"{root}.py")
        if namesake != path and namesake.is_file():
            note = f"{shown(namesake)} is not pasted in: Python's own {root} is used instead"
            bundle = bundle._replace(notes=(*bundle.notes, note))
    return bundle


def _declared_as_utf8(lines: list[Line]) -> list[Line]:
    """Correct a `# coding:` line: a submission is UTF-8, whatever its source was."""
    top = lines[:2]
    texts = re.sub(CODING_LINE, r"\1utf-8", listing.join(top)).split("\n")
    return [line._replace(text=text) for line, text in zip(top, texts, strict=False)] + lines[2:]


def _imported_roots(text: str) -> set[str]:
    """Return, without parsing it, the first name of each module that Python text may import."""
    return {
        re.split(r"[\s.]", module.strip())[0]
        for after_from, after_import in re.findall(_IMPORT, text)
        for module in (after_from or after_import).split(",")
    }


def _attributed(submission: Submission, kit: Kit | None, workspace: Workspace) -> Submission:
    own_file = submission.shown
    if kit is None or all(line.file == own_file for line in submission.lines):
        return submission
    from judge.render import attribution

    return submission._replace(lines=attribution.in_submission(submission.lines, kit, workspace))


def _framed(submission: Submission, workspace: Workspace) -> Submission:
    target = submission.target
    frame = workspace.template(f"submission{target.language.extension}.j2")
    if not frame:
        return submission
    return submission._replace(lines=templates.framed(submission.lines, frame, target.values))


def _within_size_limit(submission: Submission) -> Submission:
    """If it is too long for the site, squeeze what was pasted in."""
    if not submission.is_too_long or submission.unreadable:
        return submission
    family = submission.target.language.family
    if family == "python":
        from judge.render.python.compacting import compacted
    elif family in ("c", "cpp"):
        from judge.render.cpp.compacting import compacted
    else:
        return submission
    return submission._replace(lines=compacted(submission.lines, keep=submission.shown))


def _with_entry_point(submission: Submission) -> Submission:
    if submission.target.language.family != "java":
        return submission
    from judge.render.java import entry_point

    entry = entry_point(submission.text)
    return submission._replace(filename=entry.filename, main=entry.main_class)
