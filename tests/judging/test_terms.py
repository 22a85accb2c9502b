"""The terms of one run: the user's options, the target and the limits."""

from pathlib import Path

import pytest

from judge.config import toolchain
from judge.config.languages import LANGUAGES
from judge.config.settings import Settings
from judge.config.sites import SITES, Site
from judge.errors import UserError
from judge.execute.launcher import Limits
from judge.judging.limits import SessionLimits, limits_for
from judge.judging.options import Options, choose_cases
from judge.judging.target import target_for
from judge.problem.model import (
    LIMIT_KEYS,
    Case,
    Comparison,
    Expectation,
    Problem,
    ProblemLimits,
    Programs,
)
from judge.render.submission import Target

PROBLEM = Problem("p", Path("p"), limits=ProblemLimits(1, 256, 8), stated=LIMIT_KEYS)
RULE = Comparison("lines", 1e-3, None, kattis=True)


@pytest.mark.parametrize(
    ("options", "changes"),
    [
        (Options(time_limit=5, debug=True), {}),
        (Options(compare="exact"), {"mode": "exact"}),
        (Options(ignore_case=True), {"ignore_case": True}),
        (Options(tolerance=0), {"absolute": 0, "relative": 0}),
    ],
)
def test_options_change_a_comparison(options, changes):
    assert options.applied(RULE) == RULE._replace(**changes)
    assert options.changes_comparison == bool(changes)


CASES = PROBLEM._replace(cases=tuple(map(Case, ["a1", "a2", "a[1]", "b"])))


@pytest.mark.parametrize(
    ("names", "chosen"),
    [("", "a1 a2 a[1] b"), ("b a2 b", "a2 b"), ("a?", "a1 a2"), ("a[1]", "a[1]"), ("a[2]", "a2")],
)
def test_cases_are_chosen_by_name_or_else_by_pattern(names, chosen):
    assert [case.name for case in choose_cases(CASES, names.split())] == chosen.split()


@pytest.mark.parametrize(
    ("problem", "message"),
    [
        (CASES, 'unknown case "z"'),
        (PROBLEM, "p: no cases; add one with judge add, in problem.yaml, or as cases/"),
        (PROBLEM._replace(layout="polygon"), "p: no cases; add one with judge add$"),
    ],
)
def test_no_case_to_choose(problem, message):
    with pytest.raises(UserError, match=message):
        choose_cases(problem, ["z"])


NO_PYPY = "kattis runs Python on PyPy, but pypy3 is not installed; CPython takes its place, and may be much slower"
OLD_RUSTC = "atcoder has Rust 2024, which needs rustc 1.85; using 2021"


@pytest.mark.parametrize(
    ("file", "site", "options", "installed", "language", "expected", "notes"),
    [
        ("a.py", "", Options(), {"pypy3": ()}, "python", Site(), []),
        ("a.py", "boj", Options(site="uva"), {}, "python", SITES["uva"], []),
        ("a.py", "kattis", Options(), {"pypy3": ()}, "pypy", SITES["kattis"], []),
        ("a.py", "kattis", Options(), {}, "python", SITES["kattis"], [NO_PYPY]),
        ("a.py", "kattis", Options("python"), {"pypy3": ()}, "python", SITES["kattis"], []),
        ("a.cpp", "kattis", Options(), {"pypy3": ()}, "cpp", SITES["kattis"], []),
        ("a.rs", "atcoder", Options(), {"rustc": (1, 84, 9)}, "rust", SITES["atcoder"]._replace(rust=2021), [OLD_RUSTC]),
        ("a.rs", "atcoder", Options(), {"rustc": (1, 85)}, "rust", SITES["atcoder"], []),
        ("a.rs", "atcoder", Options(), {}, "rust", SITES["atcoder"], []),
        ("a.rs", "boj", Options(), {"rustc": (1, 63)}, "rust", SITES["boj"], []),
        ("a.cpp", "atcoder", Options(), {"rustc": (1, 63)}, "cpp", SITES["atcoder"], []),
    ],
)  # fmt: skip
def test_the_target(monkeypatch, file, site, options, installed, language, expected, notes):
    monkeypatch.setattr(toolchain, "which", lambda name: name if name in installed else None)
    monkeypatch.setattr(toolchain, "version", lambda name: installed.get(name, ()))
    problem = PROBLEM._replace(site=site)
    target = Target(LANGUAGES[language], expected, problem.template_values)
    assert target_for(Path(file), problem, options, Settings()) == (target, notes)


def test_a_flag_that_the_compiler_lacks_is_left_out_and_named(monkeypatch):
    monkeypatch.setattr("sys.platform", "linux")
    monkeypatch.setattr(toolchain, "unknown_flags", lambda *_: ["-fnew"])
    settings = Settings(sites={"s": Site("s", flags={"cpp": ("-fold", "-fnew")})})
    target, notes = target_for(Path("a.cpp"), PROBLEM, Options(site="s"), settings)
    assert target.site.flags == {"cpp": ("-fold",)}
    assert notes == ["s builds with -fnew, but g++ here cannot"]


@pytest.mark.parametrize(
    ("javac", "flags"), [((17, 0), ("-source", "15", "-Xlint:-options")), ((15, 0), ()), ((), ())]
)
def test_a_newer_javac_is_held_to_the_sites_java(monkeypatch, javac, flags):
    monkeypatch.setattr("sys.platform", "linux")
    monkeypatch.setattr(toolchain, "version", lambda _: javac)
    target, notes = target_for(Path("a.java"), PROBLEM, Options(site="boj"), Settings())
    assert (target.site.flags.get("java", ()), notes) == (flags, [])


@pytest.mark.parametrize(("file", "standard"), [("jury.cpp", "gnu++14"), ("mine.cpp", "c++11")])
def test_a_packages_own_solution_is_built_as_the_package_says(file, standard):
    programs = Programs(
        expectations=(Expectation(Path("jury.cpp").resolve(), ("AC",)),),
        dialect=14,
        macros=("EVAL",),
    )
    problem = PROBLEM._replace(site="uva", programs=programs, variables={"M": 7, "N": 1})
    target, _ = target_for(
        Path(file), problem, Options(variables={"M": 5}, defines=("LOCAL",)), Settings()
    )
    assert (target.site.standard("cpp"), target.site.macros["cpp"]) == (
        standard,
        ("ONLINE_JUDGE", "EVAL"),
    )
    assert (target.variables["M"], target.variables["N"], target.defines) == (5, 1, ("LOCAL",))


@pytest.mark.parametrize("file", ["jury.cpp", "mine.cpp"])
@pytest.mark.parametrize(("lacks", "edition"), [((), 23), (("2b",), 20), (("2a", "2b"), 17)])
def test_an_old_compiler_gets_an_edition_that_it_knows(monkeypatch, file, lacks, edition):
    monkeypatch.setattr(
        toolchain, "unknown_flags", lambda _, __, flags: [f for f in flags if f.endswith(lacks)]
    )
    programs = Programs(
        expectations=(Expectation(Path("jury.cpp").resolve(), ("AC",)),), dialect=23
    )
    problem = PROBLEM._replace(site="kattis", programs=programs)
    target, notes = target_for(Path(file), problem, Options(), Settings())
    assert target.site.cpp == edition
    assert notes == ([f"g++ here is too old for C++23; using C++{edition}"] if lacks else [])


def limits(problem=PROBLEM, language="python", factor=1, **options):
    settings, options = Settings(time_factor=factor), Options(**options)
    target = Target(LANGUAGES[language], settings.site_named(options.site or problem.site))
    return limits_for(problem, target, options, settings)


STATED = Limits(1, 256, 8)
ON_BOJ = Limits(5, 544, 8)  # for Python: 3 times the time and 2 s, twice the memory and 32 MiB
BOJ = PROBLEM._replace(site="boj")


def jury(seconds):
    return Limits(seconds, 2048, 1024, wall=seconds + 1), Limits(3 * seconds, 4096, 1024)


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ({}, (STATED, STATED, *jury(10))),
        ({"problem": BOJ}, (ON_BOJ, ON_BOJ, *jury(10))),
        ({"problem": BOJ, "language": "cpp"}, (STATED, STATED, *jury(10))),
        ({"problem": BOJ, "site": "codeforces"}, (STATED._replace(stack=256), ON_BOJ, *jury(10))),
        ({"problem": BOJ, "time_limit": 1.5, "memory_limit": 64}, (Limits(1.5, 64, 8), ON_BOJ, *jury(10))),
        ({"problem": Problem("p", Path()), "site": "uva"}, (Limits(3, 1024, 64), Limits(2, 1024, 64), *jury(10))),
        ({"factor": 3}, (Limits(3, 256, 8), Limits(3, 256, 8), *jury(30))),
        ({"time_limit": 7}, (Limits(7, 256, 8), STATED, *jury(14))),
        (
            {"problem": PROBLEM._replace(limits=ProblemLimits(20, 8192, 2000)), "time_limit": 1},
            (Limits(1, 8192, 2000), Limits(20, 8192, 2000), Limits(40, 8192, 1024, wall=41), Limits(120, 8192, 2000)),
        ),
    ],
)  # fmt: skip
def test_the_limits(terms, expected):
    assert limits(**terms) == SessionLimits(*expected)


@pytest.mark.parametrize(
    ("options", "loosened", "tightened"),
    [
        ({"time_limit": 1, "memory_limit": 256}, False, False),
        ({"time_limit": 2}, True, False),
        ({"memory_limit": 257}, True, False),
        ({"time_limit": 0.5}, False, True),
        ({"memory_limit": 255}, False, True),
    ],
)
def test_limits_other_than_the_problems(options, loosened, tightened):
    assert (limits(**options).are_loosened, limits(**options).are_tightened) == (
        loosened,
        tightened,
    )


def test_sanitizers_get_more_room():
    assert limits().for_sanitizers() == limits()._replace(solution=Limits(3, 1280, 8))


@pytest.mark.parametrize(("asked", "name"), [("", "c"), ("cpp", "cpp")])
def test_a_package_may_state_its_programs_language(asked, name):
    file = Path("a.cpp")
    programs = Programs(
        expectations=(Expectation(file.resolve(), ("AC",)),), languages={"a.cpp": "c"}
    )
    problem = PROBLEM._replace(programs=programs)
    target, _ = target_for(file, problem, Options(language=asked), Settings())
    assert target.language.name == name
