"""The searches, cycles, trails and assignments, the routines on whole trees, and the automata.

The stored Python is checked against naive code. Every other form must then give the very same
answers. A short form may give another right one, which the naive code then checks.
"""

import json
import subprocess
from functools import cache
from pathlib import Path

import pytest

import snippets
from tests.shared import precompiled
from tests.snippets import walk_cases
from tests.snippets.commands import ROOT, judge, run
from tests.snippets.naive_walks import CHECKS
from tests.snippets.targets import CPP_TARGETS, PYTHON_TARGETS, cpp_command, header, python_command
from tests.snippets.test_headers import WARNINGS
from tests.snippets.test_structures_and_graphs import tokens
from tests.snippets.walks_driver import answer
from tests.toolchains import need

INCLUDES = "".join(f'#include "{header(name)}"\n' for name in CHECKS)
CPP_REFUSALS = ["neither 0 nor 1", "outside the grid", "0, 1 or -1", "no more than the columns"]
CPP_REFUSALS += ["too great", "have a cycle", "identity does not fit"]
CPP_REFUSALS += [
    "pass n + 1",
    "a source is not in",
    "the start is not in",
    "not a list of neighbours",
]
CPP_REFUSALS += ["without quotes", "have a cycle"]
INF = float("inf")


def text_of(name):
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


@cache
def calls_and_answers():
    return [(call, answer(*call)) for call in walk_cases.calls()]


@pytest.mark.parametrize("name", CHECKS)
def test_a_routine_is_right(name):
    mine = [(call, given) for call, given in calls_and_answers() if call[0] == name]
    assert mine
    for (_, arguments, rows), given in mine:
        CHECKS[name](json.loads(given), arguments, rows)


@pytest.mark.process
@pytest.mark.parametrize("target", [t for t in PYTHON_TARGETS + CPP_TARGETS if t != "stored"])
def test_every_form_gives_the_same_answers(target, tmp_path):
    calls = [call for call, _ in calls_and_answers()]
    if target in CPP_TARGETS:
        source = INCLUDES + text_of("wire.hpp") + text_of("walks_driver.cpp")
        command, lines = cpp_command(source, target, tmp_path), [tokens(*call) for call in calls]
    else:
        command = python_command(text_of("walks_driver.py"), target, tmp_path)
        lines = map(json.dumps, calls)
    output = run(command, "\n".join(lines)).splitlines()
    for ((name, arguments, rows), stored), given in zip(calls_and_answers(), output, strict=True):
        if given != stored:
            assert target.endswith("short"), (name, arguments, rows)
            CHECKS[name](json.loads(given), arguments, rows)


@pytest.mark.process
@pytest.mark.parametrize(
    ("compiler", "standard", "form"),
    [
        ("g++", "c++11", "--lang=cpp"),
        ("clang++", "c++20", "--lang=cpp"),
        ("clang++", "c++11", "--short"),
    ],
)
def test_the_templates_raise_no_warning_when_they_are_used(compiler, standard, form, tmp_path):
    (tmp_path / "kit.cpp").write_text(INCLUDES)
    kit = judge("render", tmp_path / "kit.cpp", form)
    quiet = '#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored "-Wsign-conversion"\n'
    wire = quiet + text_of("wire.hpp") + "#pragma GCC diagnostic pop\n"
    flags = [f"-std={standard}", *WARNINGS, f"-I{ROOT}", "-fsyntax-only", "-xc++", "-"]
    run([need(compiler), *flags], kit + wire + text_of("walks_driver.cpp"))


@pytest.mark.process
def test_cpp_takes_the_types_that_people_have_or_stops_with_a_message(tmp_path):
    flags = [*precompiled(["bits/stdc++.h"], ["-std=c++17"]), f"-I{ROOT}", "-xc++", "-"]
    run([need("g++"), *flags, "-o", tmp_path / "a"], INCLUDES + text_of("walk_types.cpp"))
    run([tmp_path / "a"])
    for index, message in enumerate(CPP_REFUSALS):
        done = subprocess.run([tmp_path / "a", str(index)], capture_output=True, text=True)
        assert done.returncode and message in done.stderr


def evaluated(call):
    return eval(call, {"INF": INF} | {name: getattr(snippets, name) for name in CHECKS})


@pytest.mark.parametrize(
    ("call", "value"),
    [
        ("bfs(3, zip([0, 1], [1, 2]), 1)", ([-1, 0, 1], [-1, -1, 1])),
        ("zero_one_bfs(2, iter([(0, 1, True)]), {0})", ([0, 1], [-1, 0])),
        ("multi_source_dijkstra(2, iter([(0, 1, 0.5)]), iter([0]))", ([0, 0.5], [-1, 0])),
        ("implicit_dijkstra(0, lambda s: [] if s else [('a', 1), (1j, 1)])[1]", {"a": 0, 1j: 0}),
        ("grid_bfs([b'.#', b'..'], [(0, 0)], ord('#'))", [[0, -1], [1, 2]]),
        (r"grid_bfs(['.\n', '#\n', '.\n'], [(0, 0)], '#')", [[0], [-1], [-1]]),
        (r"grid_bfs([b'.\r\n', b'#\r\n', b'.'], [(0, 0)], 35)", [[0], [-1], [-1]]),
        (r"grid_bfs([['.', '\n'], ['.', 10]], [(0, 0)], '#')", [[0], [1, 2]]),
        ("implicit_dijkstra(0, lambda s: [(1, INF), (2, 0.5)])", ({0: 0, 2: 0.5}, {2: 0})),
        ("multi_source_dijkstra(3, [(0, 1, INF), (1, 2, 1)], 0)", ([0, -1, -1], [-1, -1, -1])),
        ("tree_diameter(3, [(0, 1, 5), (1, 1, 9), (2, 1, 2)])[0]", 7),
        ("centroid_decomposition(3, [(0, 1), (1, 2), (2, 2)])", ([1, -1, 1], [1, 0, 1])),
        ("reroot(2, [(1, 1), (0, 1)], max, 0, lambda d, e, v: d + e, lambda d, v: d)", [1, 1]),
        ("floyd_warshall(2, [(0, 1, -0.5), (1, 0, INF)])[0]", [[0, -0.5], [None, 0]]),
        ("hungarian(zip([0.5, 1], [1, 0.25]))", (0.75, [0, 1])),
        ("tree_diameter(3, iter([(0, 1, 0.5), (1, 2, 0.25)]))[0]", 0.75),
        ("WeightedTree(3, iter([(0, 1, 0.5), (1, 2, 0.25)])).distance(2, 0)", 0.75),
        (
            "find_all('éaa', 'a'), find_all(b'aa', 'a'), find_all(list('ab'), 'b')",
            ([1, 2], [0, 1], [1]),
        ),
        ("find_all('to be or not to be'.split(), ['to', 'be'])", [0, 4]),
        ("AhoCorasick(iter(['é', 'a'])).count('aéa')", [1, 2]),
        ("SuffixAutomaton(b'abc').longest_common('ébc')", (1, 1, 2)),
    ],
)
def test_python_takes_what_people_have(call, value):
    assert evaluated(call) == value


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("zero_one_bfs(2, [(0, 1, 2)], 0)", "neither 0 nor 1"),
        ("grid_bfs(['..'], [(-1, 0)], '#')", "outside the grid"),
        ("grid_bfs(['..'], [(0, 0)], lambda *step: 2)", "0, 1 or -1"),
        ("grid_bfs(['01'], [(0, 0)], 1)", "one cell, like '0'"),
        ("grid_bfs([b'.#'], [(0, 0)], b'#')", "one cell, like 46"),
        ("grid_bfs(['.#'], [(0, 0)], '#X')", "one cell"),
        ("multi_source_dijkstra(2, [(2, 1, 1)], 0)", "if they count from 1"),
        ("multi_source_dijkstra(2, [(0, 1, 1)], -1)", "a source is not in"),
        ("euler_trail(2, [(0, 1)], True, 2)", "the start is not in"),
        ("bfs(4, [[1, 2, 3], [0, 2], [0, 1, 3], [0, 2]], 0)", "not a list of neighbours"),
        ("tree_diameter(2, [(0, 0), (0, 1), (1, 1)])", "have a cycle"),
        ("hungarian([[1], [2]])", "no more than the columns"),
        ("hungarian([[1, INF]])", "too great"),
        ("centroid_decomposition(2, [(0, 1), (1, 0)])", "have a cycle"),
    ],
)
def test_python_refuses_with_a_message(call, message):
    with pytest.raises((ValueError, TypeError, IndexError), match=message):
        evaluated(call)


def test_dijkstra_keeps_its_released_infinite_distance():
    assert snippets.dijkstra(2, [(0, 1, INF)], 0) == ([0, INF], [-1, 0])


def test_a_long_path_needs_no_recursion():
    n = 3000
    path, every = [(v, v + 1) for v in range(n - 1)], list(range(n))
    assert snippets.find_cycle(n, [*path, (n - 1, 0)], True) == (every, every)
    assert snippets.euler_trail(n, path, False) == (every, every[:-1])
    assert len(snippets.biconnected_components(n, path)[0]) == n - 1
    assert snippets.tree_diameter(n, path) == (n - 1, every)
    assert max(snippets.centroid_decomposition(n, path)[1]) == 11
