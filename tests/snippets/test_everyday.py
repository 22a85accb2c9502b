"""The everyday routines and those of the plane: against naive code, and on what people pass them."""

import subprocess
from functools import cache
from pathlib import Path

import pytest

import snippets as kit
from tests.shared import precompiled
from tests.snippets import everyday_cases, plane_cases
from tests.snippets.commands import ROOT, run
from tests.snippets.harness import TARGETS, check
from tests.snippets.targets import header
from tests.toolchains import need


@cache
def routines():
    return [*everyday_cases.routines(), *plane_cases.routines()]


@pytest.mark.process
@pytest.mark.parametrize("target", TARGETS)
def test_against_naive_code(target, tmp_path):
    check(routines(), target, tmp_path)


@pytest.fixture(scope="module")
def program(tmp_path_factory):
    names = {"write_line", "ModInt", *(routine.name for routine in routines())}
    source = "".join(f'#include "{header(name)}"\n' for name in sorted(names))
    source += Path(__file__).with_name("everyday_types.cpp").read_text()
    path = tmp_path_factory.mktemp("everyday") / "program"
    flags = [*precompiled(["bits/stdc++.h"], ["-std=c++17"]), "-Wall", "-Wextra", f"-I{ROOT}"]
    run([need("g++"), *flags, "-xc++", "-", "-o", path], source)
    return path


PRINTED = f"""
integers 0 -7 {-(2**63)} {2**64 - 1} -3 1 {-(2**127)}
texts c  b a b 1 0 1 1 2 6
printf cout mix
sums 0 2000000000 4000000000 6000000000 0 1 1 2 0 5 2 75 10000000100
grids {2**32} 4 50
orders a b 1 0 2 2 1 2
ends 2 {10**18 - 1} 1
windows 1999999999 3999999999
maps a 2 4 0 2880067194370816120
moved 1 90 90
bits 0 1 1
cleared 1 0
polygons 75 {4 * 10**18} 2 1 -75
pairs 25 250 {4 * 10**18} 2
points 75 25
complex 12 12 9 50
"""
CPP_REFUSALS = {
    "fraction as an end": "must be a whole number",
    "too long a range": "longer than 10^19",
    "ragged grid": "the rows differ in length",
    "real grid": "cannot hold this value",
    "real item": "cannot hold this value",
    "empty window": "the window is empty",
    "successor": "a successor is a vertex or -1",
    "backwards": "cannot go backwards",
    "two sizes": "differ in size",
    "bit n": "the bit is not in",
    "far apart": "does not fit a long long",
    "real in braces": "put real points in a vector",
    "no line": "two different points",
}


@pytest.mark.process
def test_cpp_takes_what_people_have_or_says_why_not(program):
    assert run([program]) == PRINTED
    for call, cause in CPP_REFUSALS.items():
        done = subprocess.run([program, call], capture_output=True, text=True, cwd=program.parent)
        assert done.returncode != 0 and cause in done.stderr, call


@pytest.mark.process
def test_cpp_does_not_compile_a_real_as_a_key_or_as_output():
    source = f'#include "{header("HashMap")}"\n#include "{header("write_line")}"\n'
    source += "int main() { HashMap<double>()[0.5]; write_line(0.5); }"
    command = [need("g++"), f"-I{ROOT}", "-std=c++11", "-fsyntax-only", "-xc++", "-"]
    errors = subprocess.run(command, input=source, capture_output=True, text=True).stderr
    assert "a key's numbers are integers" in errors and "for a real, use printf" in errors


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: kit.first_true(0, 1.5, bool), "must be a whole number"),
        (lambda: kit.ternary_search(0.5, 2, abs), "must be a whole number"),
        (lambda: kit.PrefixSums2D([[1, 2], [3]]), "the rows differ in length"),
        (lambda: kit.SlidingWindow().total(), "the window is empty"),
        (lambda: kit.SlidingWindow().pop(), "the window is empty"),
        (lambda: kit.Doubling([1, 2]), "a successor is a vertex or -1"),
        (lambda: kit.Doubling([0]).jump(0, -1), "cannot go backwards"),
        (lambda: kit.HashMap()[1.0], "a key is an integer"),
        (lambda: kit.HashMap()[1, (2, 3)], "a key is an integer"),
        (lambda: kit.HashMap().__delitem__(12345), "^12345$"),
        (lambda: kit.deep_recursion(5), "functions that contain a yield"),
        (lambda: kit.circle_line_intersection((0, 0), 1, (2, 2), (2, 2)), "two different points"),
    ],
)
def test_python_says_why_not(call, cause):
    with pytest.raises((TypeError, ValueError, LookupError), match=cause):
        call()


def test_python_takes_reals():
    spots = [(0, 0), (1.5, 0), (0, 0.5)]
    assert kit.first_true(0, 1e18, lambda x: x > 10**18 - 2) == 10**18 - 1
    assert kit.Doubling([1, 0]).jump(0, 1e18) == 0
    assert kit.prefix_sums([0.5, 0.25]) == [0, 0.5, 0.75]
    assert kit.twice_area(spots) == 0.75 and kit.point_in_polygon((0.5, 0.25), spots) == 2
    assert (kit.closest_pair(spots), kit.furthest_pair(spots)) == ((0.25, 0, 2), (2.5, 1, 2))


def test_a_hash_map_gives_its_keys_back():
    keys = [-1, 2**200, "a", b"a", (1, "a"), (1, 2), ()]
    lists = kit.HashMap(list)
    for i, key in enumerate(keys):
        lists[key].append(i)
    assert dict(lists) == dict(zip(keys, lists.values(), strict=True))
    assert list(lists) == keys and lists.values() == [[i] for i in range(len(keys))]


def test_a_cached_call_is_refused_and_not_read_as_none():
    @cache
    def wins(stones):
        for taken in (1, 3, 4):
            if taken <= stones and not (yield wins(stones - taken)):
                return True
        return False

    with pytest.raises(ValueError, match="cannot run twice"):
        kit.deep_recursion(wins(7))


def test_recursion_may_be_deep_mutual_and_nested():
    def even(n):
        return n == 0 or (yield odd(n - 1))

    def odd(n):
        return n != 0 and (yield even(n - 1))

    def evens_below(n):
        if n == 0:
            return 0
        return kit.deep_recursion(even(n - 1)) + (yield evens_below(n - 1))

    assert [kit.deep_recursion(even(n)) for n in (0, 1, 20000, 20001)] == [True, False] * 2
    assert kit.deep_recursion(evens_below(7)) == 4
