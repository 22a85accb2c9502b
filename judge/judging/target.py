"""The language, the site and the values for which a solution is rendered."""

from __future__ import annotations

import re
from pathlib import Path

from judge.config import toolchain
from judge.config.editions import known_edition
from judge.config.languages import Language
from judge.config.recipe import takes_site_flags
from judge.config.settings import Settings
from judge.config.sites import Site
from judge.judging.options import Options
from judge.problem.model import Problem
from judge.render.submission import Target

_RUSTC_FOR_2024 = (1, 85)


def target_for(
    file: Path, problem: Problem, options: Options, settings: Settings
) -> tuple[Target, list[str]]:
    """Return the target, and notes on where this machine falls short of the site."""
    notes = []
    site = settings.site_named(options.site or problem.site)
    language = settings.language_of(file, options.language)
    is_the_packages = problem.programs.has_expectation(file.resolve())
    stated = problem.programs.languages.get(file.name) if is_the_packages else None
    is_for_pypy = stated == "pypy"
    if stated and not is_for_pypy and not options.language:
        language = settings.language_named(stated)
    if not options.language and language.name == "python" and (site.python_is_pypy or is_for_pypy):
        pypy = settings.languages["pypy"]
        if toolchain.which(pypy.run[0]):
            language = pypy
        else:
            wish = f"{file.name} is written for" if is_for_pypy else f"{site.name} runs Python on"
            notes.append(
                f"{wish} PyPy, but {pypy.run[0]} is not installed; "
                "CPython takes its place, and may be much slower"
            )
    if language.family == "rust" and site.rust > 2021 and _has_old_rustc():
        notes.append(f"{site.name} has Rust {site.rust}, which needs rustc 1.85; using 2021")
        site = site._replace(rust=2021)
    if is_the_packages:  # built as its package says
        site = site._replace(cpp=problem.programs.dialect_of(file), strict_cpp=False)
    if language.family == "cpp" and (older := known_edition(site, language)) != site.cpp:
        notes.append(f"{language.compile[0]} here is too old for C++{site.cpp}; using C++{older}")
        site = site._replace(cpp=older)
    if takes_site_flags(language):
        site, left_out = _for_this_compiler(site, language)
        if left_out:
            tool = language.compile[0]
            notes.append(f"{site.name} builds with {' '.join(left_out)}, but {tool} here cannot")
    if is_the_packages:
        flags = problem.programs.compiler_flags.get(file.name, ())
        language = language._replace(flags=(*language.flags, *flags))
    site = site.defining(problem.programs.macros)
    values = {**problem.template_values, **options.variables}
    return Target(language, site, values, options.defines, options.short or settings.short), notes


def _for_this_compiler(site: Site, language: Language) -> tuple[Site, list[str]]:
    """Return the site with the flags that suit the compiler here, and those that it lacks."""
    family = language.family
    flags = site.flags.get(family, ())
    unknown: list[str] = []
    if family == "java" and site.java and toolchain.version("javac")[:1] > (site.java,):
        # --release would check the library's names too, but makes each build a third slower.
        flags = ("-source", str(site.java), "-Xlint:-options", *flags)
    features = [flag for flag in flags if re.match("-[fm]", flag)]
    if family in ("c", "cpp") and features:
        unknown = toolchain.unknown_flags(language.compile[0], family, features)
    known = tuple(flag for flag in flags if flag not in unknown)
    if known != site.flags.get(family, ()):
        site = site._replace(flags={**site.flags, family: known})
    return site, unknown


def _has_old_rustc() -> bool:
    version = toolchain.version("rustc")
    return bool(version) and version < _RUSTC_FOR_2024
