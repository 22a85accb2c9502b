"""A language's commands for one site: the user's own, with the site's macros and flags.

The user's include folders are taken out of the command. The renderer pastes headers in from
them, so that the judged build, like the site's, has only the submission to go on.
"""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path

from judge import host
from judge.config.languages import LANGUAGES, Language
from judge.config.sites import Site
from judge.records import NamedTuple

INCLUDE_VARIABLES = ("CPATH", "CPLUS_INCLUDE_PATH", "C_INCLUDE_PATH")
PATH_OPTION = r"(-I|-iquote|-isystem|-idirafter|-include(?!-))(.*)"
_GNU = r"(.*-)?(g\+\+|gcc|clang|clang\+\+|c\+\+|cc)(-?[\d.]+)?"
_TOOLS = {"cpp": _GNU, "c": _GNU, "rust": "rustc", "java": "java", "python": r"(python|pypy)[\d.]*"}
# Only those that nearly always mean a bug. GCC and Clang both know them all.
_WARNINGS = (
    *("-Wreturn-type", "-Wformat", "-Wuninitialized", "-Wsequence-point", "-Warray-bounds"),
    *("-Wno-unused-result", "-Wno-psabi"),
)
_LINKED = r"(/|[A-Za-z]:[/\\]).*\.(c|cc|cpp|cxx|o|a|so|jar|rlib)|-l.+"
# These come with the system, or with a library whose header tells whether the site has it.
_LINKED_ON_SITES = (
    r"-l(m|dl|rt|crypt|pthread|atomic|gomp|quadmath|z3|((std)?c\+\+|gmp|boost|absl).*)"
)
_STAND_INS = Path(__file__).parents[1] / "templates" / "include"  # what only libstdc++ has


class Recipe(NamedTuple):
    language: Language  # with its commands complete
    standard: str
    folders: tuple[Path, ...] = ()  # include folders of the user's
    forced: tuple[str, ...] = ()  # headers that -include would have put first
    macros: tuple[str, ...] = ()  # those that the site and the judged build both define
    local: tuple[str, ...] = ()  # those on which the two differ
    notes: tuple[str, ...] = ()
    linked: tuple[str, ...] = ()  # words of the user's that add a file to the build


def tool_in(command: Sequence[str], family: str) -> int | None:
    """Return where a command names the language's usual tool, as after `ccache`."""
    if family in _TOOLS:
        for at, word in enumerate(command):
            if re.fullmatch(_TOOLS[family], host.tool_name(word)):
                return at
    return None


def holds_toolchain(folder: str) -> bool:
    """Tell a folder of standard headers, which the compiler must keep, from a library."""
    return any(os.path.isfile(os.path.join(folder, name)) for name in ("stdio.h", "iostream"))


def recipe(language: Language, site: Site, defines: Sequence[str] = ()) -> Recipe:
    """`defines` are the NAME or NAME=VALUE of -D."""
    family = language.family
    compile_words = list(language.compile)
    run_words = list(language.run)
    _add_flags(language, site, compile_words, run_words)
    words = compile_words or run_words
    macros = site.macros.get(family, ())
    made = Recipe(language, site.standard(family), linked=_linked_files(language))
    if family in ("c", "cpp"):
        made = _take_includes(words, made)
        changed = re.findall(r"(?:^| )-[DU] ?(\w+)", " ".join(words))
        local = (*changed, *(each.partition("=")[0] for each in defines))
        certain = tuple(name for name in macros if name not in local)
        made = made._replace(macros=certain, local=local)
    if family == "java":  # its macros are properties, which the running JVM is given
        words = run_words
    if not _add_macros(words, family, [*macros, *defines]):
        # With no site named, the macros are only our assumption, and nobody misses them.
        missing = [*macros, *defines] if site.name else defines
        if missing:
            cause = f"the command for {language.name} takes no macros that judge knows of"
            made = made._replace(notes=(f"{', '.join(missing)} not defined: {cause}",))
    complete = language._replace(compile=tuple(compile_words), run=tuple(run_words))
    return made._replace(language=complete)


def _linked_files(language: Language) -> tuple[str, ...]:
    words = (*language.compile, *language.flags) if language.family and language.compile else ()
    pattern = f"{_LINKED}|-L.+" if language.family == "rust" else _LINKED
    linked = [word for word in words if re.fullmatch(pattern, word)]
    return tuple(word for word in linked if not re.fullmatch(_LINKED_ON_SITES, word))


def takes_site_flags(language: Language) -> bool:
    """A site's flags are for its own tool: another compiler or interpreter may not know them."""
    if not language.compile:
        return language.family == "python" and tool_in(language.run, "python") is not None
    usual = LANGUAGES.get(language.name, Language("", ()))
    is_usual = language.compile == usual.compile and host.IS_LINUX
    return is_usual or language.family == "python"


def _add_flags(
    language: Language, site: Site, compile_words: list[str], run_words: list[str]
) -> None:
    """Add the site's flags and the user's to the compiler, or with none to the interpreter."""
    flags = list(language.flags)
    if takes_site_flags(language):
        flags = [*site.flags.get(language.family, ()), *flags]
    if compile_words:
        compile_words += flags
    else:
        at = run_words.index("{source}") if "{source}" in run_words else len(run_words)
        run_words[at:at] = flags


def _add_macros(words: list[str], family: str, macros: Sequence[str]) -> bool:
    """Make a command define these macros, and give GCC our warnings; tell whether it can."""
    tool = tool_in(words, family)
    if tool is None or family == "python":
        return False
    added = [word for macro in macros for word in _defining(macro, family)]
    if family in ("c", "cpp"):
        added += _gnu_flags(words)
    # Right after the tool, so that whatever the user's command says comes later and wins.
    words[tool + 1 : tool + 1] = added
    return True


def _defining(macro: str, family: str) -> list[str]:
    name, equals, value = macro.partition("=")
    if family == "rust":
        return ["--cfg", f'{name}="{value}"' if equals else name]
    return [f"-D{macro}=true" if family == "java" and not equals else f"-D{macro}"]


def _gnu_flags(command: list[str]) -> list[str]:
    flags = [] if any(word.startswith("-Werror") for word in command) else list(_WARNINGS)
    if "-stdlib=libc++" in command:
        flags.append(f"-idirafter{_STAND_INS}")
    return [*flags, *host.COMPILER_FLAGS]


def _take_includes(words: list[str], made: Recipe) -> Recipe:
    """Remove the include options from a command, in which each is one word."""
    folders: list[str] = []
    forced: list[str] = []
    for word in words[:]:
        match = re.fullmatch(PATH_OPTION, word)
        if match and not holds_toolchain(match[2]):
            if match[1] == "-include":
                forced.append(match[2])
            else:
                folders.append(match[2])
            words.remove(word)
    other = "C_INCLUDE_PATH" if made.language.family == "cpp" else "CPLUS_INCLUDE_PATH"
    for name in INCLUDE_VARIABLES:
        if name != other:
            listed = os.environ.get(name, "").split(os.pathsep)
            folders += [folder for folder in listed if folder and not holds_toolchain(folder)]
    return made._replace(folders=tuple(map(Path, folders)), forced=tuple(forced))
