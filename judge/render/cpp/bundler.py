"""Join a C or C++ solution, its libraries and the snippets it includes into one file.

A header's text takes the place of its #include, as under the preprocessor, so macros and pragmas
above it apply to it exactly as they do unbundled. Include guards get no special treatment: the
conditions are followed, and a header of which the compiler would read nothing is not pasted.

`#pragma once` means nothing in a pasted text, so each header that has it gets a macro of ours as
its guard. That macro shows in the submission only if the header comes again and we cannot tell
whether the compiler has read it, as after `#ifdef __clang__`.
"""

from __future__ import annotations

import re
from collections.abc import Set
from pathlib import Path

from judge.config.recipe import Recipe
from judge.errors import UserError, shown
from judge.records import NamedTuple
from judge.render import listing
from judge.render.bundle import Bundle
from judge.render.cpp import isolation, names
from judge.render.cpp.headers import HeaderName, Headers, header_name, include_guards
from judge.render.cpp.hoisting import HoistedHeaders, standard_first
from judge.render.cpp.logical_lines import HEADER_NAME, LogicalLine, logical_lines
from judge.render.cpp.macros import CONDITIONAL_DIRECTIVES, DEFINED, Macros
from judge.render.cpp.nesting import Nesting
from judge.render.kit import Kit
from judge.render.libraries import Libraries
from judge.render.listing import BLANK, Line
from judge.render.templates import Values
from judge.text.cpp import is_iso, is_standard

# Beyond either of these, a header is taken to include itself without end.
_DEEPEST = 100
_MOST_LINES = 500_000
# Macros that stay on in the kit's code. Under `#define x first`, the user's `result.x` becomes
# `result.first`, so the field in the kit's struct must be renamed too.
_SHARED_MACROS = {"x", "y"}
# A routine that does not need another may still bring it for a solution that calls it, as a release
# did. Pasting all that comes along would make each submission longer.
_OPTIONAL_INCLUDE = r'#include "snippets/[\w/]+/(\w+)\.hpp" +// only if named'


def bundle_cpp(
    lines: list[Line],
    folder: Path,
    kit: Kit | None,
    values: Values,
    libraries: Libraries,
    recipe: Recipe | None = None,
) -> Bundle:
    """Expand the includes that name snippets or the user's headers; leave the standard ones."""
    if recipe:
        lines = [Line(f'#include "{name}"') for name in recipe.forced] + lines
    if _includes_only_standard_headers(lines):
        return Bundle(lines)
    includes_itself = any(re.search(r"#\s*include\s+__(BASE_)?FILE__", line.text) for line in lines)
    parts = standard_first(logical_lines(lines))

    def expanded(named: Set[str], clashing: Set[str]) -> _Bundler:
        defined = recipe.macros if recipe else ()
        unknown = recipe.local if recipe else ()
        macros = Macros(defined, unknown, includes_itself)
        bundler = _Bundler(Headers(kit, values, libraries), macros, named, clashing)
        bundler.expand(parts, folder, None)
        return bundler

    # Which names the user's files call or declare shows only in the whole output. Then start again.
    named: set[str] = set()
    bundler = expanded(named, set())
    if named := bundler.named_but_left_out():
        bundler = expanded(named, set())
    if clashing := bundler.clashing_names():
        bundler = expanded(named, clashing)
    return bundler.result()


def _includes_only_standard_headers(lines: list[Line]) -> bool:
    """Tell, without parsing them, that these lines have nothing to expand."""
    for line in lines:
        if "include" in line.text:
            match = re.search(HEADER_NAME, line.text)
            if not match:
                return False
            header = header_name(match)
            if header.is_quoted or not is_standard(header.name):
                return False
    return True


class _File(NamedTuple):
    """A file that is being expanded."""

    path: Path | None  # None for the solution
    folder: Path
    nesting: Nesting
    outer_conditions: int  # how many #if groups were open at its start


class _Bundler:
    """One pass over a solution and all that it includes."""

    def __init__(
        self, headers: Headers, macros: Macros, named: Set[str], clashing: Set[str]
    ) -> None:
        """`named` are the optional routines to paste. The user declares the names `clashing`."""
        self._headers = headers
        self._macros = macros
        self._named = named
        self._left_out: set[str] = set()  # the other optional routines
        self._clashing = clashing
        self._output: list[Line] = []
        self._notes: list[str] = []
        self._hoisted = HoistedHeaders()
        self._include_depth = 0
        self._in_kit = False  # whether one of the kit's headers is being expanded
        self._kit_names: names.Declarations = {}
        self._asked: set[str] = set()  # the routines that the user's files include by name
        self._once_macros: dict[Path, str] = {}  # what stands for each header's #pragma once
        self._tested_once_macros: set[str] = set()  # those that an #ifndef in the output tests

    def expand(self, parts: list[LogicalLine], folder: Path, path: Path | None) -> bool:
        """Write a file out. Tell whether the compiler may read any of it, conditions aside."""
        file = _File(path, folder, Nesting(len(self._output)), self._macros.depth)
        is_read = False
        for part in parts:
            is_live = self._macros.live is not False
            if part.directive in CONDITIONAL_DIRECTIVES:
                self._write_condition(part, folder)
            elif self._in_kit and self._is_left_out(part):
                continue
            elif is_live and part.directive == "include":
                self._include(part, file)
                is_read = True
            elif part.is_plain_snippet_include:
                continue  # in a branch that the compiler skips
            elif path and part.directive == "pragma" and part.argument == "once":
                self._define_once_macro(path)
                self._write_remainder(part, re.sub(r"#\s*pragma\s+once", "", part.text))
            else:
                self._output += part.lines
                if part.directive:
                    self._follow_definition(part)
                elif is_live:
                    file.nesting.follow(part.code)
                if is_live and part.has_code:
                    is_read = True
            self._hoisted.stay_above(part)
            if path is None and self._macros.depth == 0:
                self._hoisted.move_below(part, len(self._output))
            file.nesting.end_line(len(self._output))
        return is_read

    def _is_left_out(self, part: LogicalLine) -> bool:
        optional = re.fullmatch(_OPTIONAL_INCLUDE, part.text) if part.directive else None
        if not optional or optional[1] in self._named:
            return False
        self._left_out.add(optional[1])
        return True

    def _users_lines(self) -> list[Line]:
        kit_files = self._headers.kit_files_read()
        return [line for line in self._output if line.file not in kit_files]

    def named_but_left_out(self) -> set[str]:
        """Return the optional routines that the user's files use, and do not provide."""
        users = self._users_lines()
        text = listing.join(users)
        left_out = self._left_out - self._asked
        if not any(name in text or _result_of(name) in text for name in left_out):
            return set()  # the usual case, which needs no search for declarations
        used = names.words(users) | {
            word for part in logical_lines(users) if part.directive == "define"
            for word in re.findall(r"\w+", part.argument)
        }  # fmt: skip
        declared = names.declared(users)
        return {name for name in left_out if {name, _result_of(name)} & (used - declared.keys())}

    def clashing_names(self) -> set[str]:
        """Return the names that the user declares, and that the kit brought in unasked."""
        unasked = self._kit_names.keys() - self._asked
        users = self._users_lines()
        if not unasked or unasked.isdisjoint(re.findall(r"\w+", listing.join(users))):
            return set()  # the usual case, which needs no search for declarations
        return unasked & names.declared(users).keys()

    def result(self) -> Bundle:
        position = self._hoisted.position
        output = self._output[:position] + sorted(self._hoisted.lines) + self._output[position:]
        untested = set(self._once_macros.values()) - self._tested_once_macros
        needless = {Line(f"#define {macro}") for macro in untested}
        lines = _without_spare_blanks([line for line in output if line not in needless])
        return Bundle(lines, list(dict.fromkeys(self._notes)), self._headers.borrowed)

    def _follow_definition(self, part: LogicalLine) -> None:
        """Follow a #define or #undef. A value in quotes is kept, as it may name a header."""
        argument = part.argument
        if header := re.match(rf"\w+\s+({HEADER_NAME})", part.argument_text):
            macro = argument.partition(" ")[0]
            argument = f"{macro} {header[1]}"
        self._macros.follow(part.directive, argument)

    def _write_condition(self, part: LogicalLine, folder: Path) -> None:
        """Write an #if or its like, with the answers that would change once the files are one."""
        asks_level = self._include_depth > 0 and "__INCLUDE_LEVEL__" in part.code
        if asks_level or "__has_include" in part.code:
            place = part.lines[0].place
            lines = [
                line._replace(text=self._answered(line.text, folder, place)) for line in part.lines
            ]
            part = logical_lines(lines)[0]
        self._macros.follow(part.directive, part.argument)
        self._output += part.lines

    def _answered(self, condition: str, folder: Path, place: str) -> str:
        def answer(probe: re.Match[str]) -> str:
            try:
                found = self._headers.find(header_name(probe), folder, place)
            except UserError:  # an unknown snippet
                found = None
            return "1" if found else probe[0]

        condition = re.sub(rf"__has_include\s*\(\s*(?:{HEADER_NAME})\s*\)", answer, condition)
        if self._include_depth > 0:
            condition = condition.replace("__INCLUDE_LEVEL__", str(self._include_depth))
        return condition

    def _include(self, part: LogicalLine, file: _File) -> None:
        place = part.lines[0].place
        operand = re.match(rf"{HEADER_NAME}|\w+", part.argument_text)
        header = self._header_named_by(operand[0] if operand else "")
        path = self._headers.find(header, file.folder, place) if header.name else None
        if operand is None or path is None:
            self._keep_include(part, header, file)
            return

        self._write_remainder(part, part.text[: part.code.index("#")])
        start = len(self._output)
        if self._headers.is_from_kit(path) and not self._in_kit:
            self._paste_routine(path, place)
        else:
            self._paste_header(path, place)
        if file.nesting.in_body and self._headers.snippet_in(path):
            # C++ has no functions inside functions: move the snippet above this definition.
            block = self._take_output_from(start)
            top = file.nesting.definition_start
            self._output[top:top] = block
            file.nesting.definition_start += len(block)
        if not self._in_kit:  # the kit's includes end in nothing that is meant for the reader
            self._write_remainder(part, part.argument_text[operand.end() :])

    def _header_named_by(self, operand: str) -> HeaderName:
        """Read the operand of an #include, which may be a macro. The name is empty if unknown."""
        seen = set()
        while operand.isidentifier() and operand not in seen:
            seen.add(operand)
            operand = self._macros.get(operand).value or ""
        match = re.fullmatch(HEADER_NAME, operand)
        return header_name(match) if match else HeaderName("", is_quoted=False)

    def _keep_include(self, part: LogicalLine, header: HeaderName, file: _File) -> None:
        """Write an include that is not expanded. A standard one may be hoisted or dropped."""
        if not is_standard(header.name):
            self._note_missing(part, header)
            if header.name and self._macros.live is not False:
                defined = self._headers.macros_of(header, file.folder)
                self._macros.follow_library(defined, header.macro_prefix)
            self._output += part.lines
            return
        is_unconditional = self._macros.depth <= file.outer_conditions
        if self._headers.snippet_in(file.path) and is_unconditional and is_iso(header.name):
            self._hoisted.add(part.lines[0], header.name)
            return
        # Whether the header has been included is followed as a macro named `<header>`.
        marker = f"<{header.name}>"
        if file.path and part.is_plain_include and self._macros.get(marker).defined:
            return
        if "assert" not in header.name:  # <cassert> reads NDEBUG anew each time
            self._macros.known[marker] = DEFINED
        self._output += part.lines

    def _note_missing(self, part: LogicalLine, header: HeaderName) -> None:
        cause = self._headers.why_missing(header)
        includes_itself = "FILE__" in part.code
        if cause and not includes_itself:
            what = header.name or part.argument
            place = part.lines[0].place
            self._notes.append(f"{place}: {what} is not part of the submission: {cause}")

    def _paste_routine(self, path: Path, place: str) -> None:
        """Paste one of the kit's headers, out of reach of the user's names and macros."""
        self._asked.add(path.stem)
        start = len(self._output)
        self._in_kit = True
        self._paste_header(path, place)
        self._in_kit = False
        block = self._take_output_from(start)

        declared = names.declared(block)
        self._kit_names |= declared
        words = (names.words(block) | declared.keys()) - _SHARED_MACROS
        needs_namespace = bool(self._clashing and words)
        if needs_namespace:
            exposed = [name for name in declared if name not in self._clashing]
            block = isolation.in_namespace(block, self._kit_names)
            block += isolation.using_declarations(exposed)
        macros = {word for word in words if self._macros.may_be_defined_by_user(word)}
        if macros or needs_namespace:
            block = [BLANK, *isolation.without_macros(block, macros), BLANK]
        self._output += block

    def _paste_header(self, path: Path, place: str) -> None:
        was_included = self._was_included(path)
        if was_included:
            return
        if self._include_depth >= _DEEPEST or len(self._output) > _MOST_LINES:
            raise UserError(f"{place}: {shown(path)} includes itself; give it #pragma once")
        start = len(self._output)
        was_fixed = self._hoisted.is_fixed

        self._output.append(BLANK)
        if was_included is None:  # only the compiler can tell, so let it test the macro
            self._tested_once_macros.add(self._once_macros[path])
            self._write_directive("ifndef", self._once_macros[path])
        is_read = self._expand_header(path)
        if was_included is None:
            self._write_directive("endif")
        self._output.append(BLANK)

        if not is_read and self._was_included(path) == was_included:  # it has no effect
            del self._output[start:]
            self._hoisted.is_fixed = was_fixed

    def _expand_header(self, path: Path) -> bool:
        if self._headers.snippet_in(path):
            self._define_once_macro(path)  # a snippet comes once, even without the pragma
        parts = self._headers.read(path)
        self._macros.guards.update(include_guards(parts))
        self._include_depth += 1
        is_read = self.expand(parts, path.parent, path)
        self._include_depth -= 1
        return is_read

    def _was_included(self, path: Path) -> bool | None:
        """Tell whether the compiler has read this header's #pragma once; None if it depends."""
        if path not in self._once_macros:
            return False
        return self._macros.get(self._once_macros[path]).defined

    def _define_once_macro(self, path: Path) -> None:
        macro = self._once_macros.setdefault(path, f"BEZOUT_INCLUDED_{len(self._once_macros) + 1}")
        if self._macros.live is not False and not self._was_included(path):
            self._write_directive("define", macro)

    def _write_directive(self, directive: str, argument: str = "") -> None:
        self._macros.follow(directive, argument)
        self._output.append(Line(f"#{directive} {argument}".rstrip()))

    def _write_remainder(self, part: LogicalLine, text: str) -> None:
        """Keep what shared a line with a directive that is gone, such as the end of a comment."""
        if text.strip():
            self._output.append(part.lines[0]._replace(text=text))

    def _take_output_from(self, start: int) -> list[Line]:
        block = self._output[start:]
        del self._output[start:]
        return block


def _result_of(routine: str) -> str:
    """Return `EgcdResult` for `egcd`."""
    return routine.title().replace("_", "") + "Result"


def _without_spare_blanks(lines: list[Line]) -> list[Line]:
    """Keep a blank line of ours only below text, and drop the blank lines below it."""
    kept: list[Line] = []
    for line in lines:
        follows_text = bool(kept and kept[-1].text.strip())
        if line == BLANK and not follows_text:
            continue
        if not line.text.strip() and kept and kept[-1] == BLANK:
            continue
        kept.append(line)
    return kept
