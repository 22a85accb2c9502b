"""The sorted sets, treap, tries and other structures of query_structure_cases.py, in every form."""

import json
import subprocess
from functools import cache
from math import inf
from pathlib import Path

import pytest

import snippets
from tests.shared import precompiled
from tests.snippets import query_structure_cases
from tests.snippets.commands import ROOT, run
from tests.snippets.query_structures_driver import flat
from tests.snippets.targets import CPP_TARGETS, PYTHON_TARGETS, cpp_command, header, python_command
from tests.snippets.test_headers import WARNINGS
from tests.toolchains import need

runs = cache(query_structure_cases.runs)


def text_of(name):
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def includes(*others):
    return "".join(f'#include "{header(name)}"\n' for name in [*runs(), *others])


@pytest.mark.process
@pytest.mark.parametrize("target", PYTHON_TARGETS + CPP_TARGETS)
def test_every_form_gives_the_naive_answers(target, tmp_path):
    if target in CPP_TARGETS:
        source = includes() + text_of("wire.hpp") + text_of("query_structures_driver.cpp")
        command = cpp_command(source, target, tmp_path)
    else:
        command = python_command(text_of("query_structures_driver.py"), target, tmp_path)
    steps = [(name, *step) for name, group in runs().items() for step in group]
    lines = [" ".join(map(str, [word, len(numbers), *numbers])) for _, word, numbers, _ in steps]
    output = run(command, "\n".join(lines)).splitlines()
    for (name, word, numbers, expected), line in zip(steps, output, strict=True):
        given = json.loads(line)
        is_right = expected(given) if callable(expected) else given == flat(expected)
        assert is_right, (name, word, numbers, given, expected)


@pytest.mark.process
@pytest.mark.parametrize(("compiler", "standard"), [("g++", "c++11"), ("clang++", "c++20")])
def test_the_templates_raise_no_warning_when_they_are_used(compiler, standard):
    quiet = '#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored "-Wsign-conversion"\n'
    wire = quiet + text_of("wire.hpp") + "#pragma GCC diagnostic pop\n"
    flags = [f"-std={standard}", *WARNINGS, f"-I{ROOT}", "-fsyntax-only", "-xc++", "-"]
    run([need(compiler), *flags], includes() + wire + text_of("query_structures_driver.cpp"))


CPP_VALUES = {
    "SortedSet(vector<int>{1, 3, 1}).higher(2.5).value": 3,
    "SortedSet(vector<int>{1, 3, 1}).lower(1.5).value": 1,
    "SortedSet<int>({1, 5}).floor(LLONG_MAX).value": 5,
    "SortedMultiset<int>({1, 5}).count((1LL << 32) + 1)": 0,
    "SortedSet<unsigned>({1, 5}).ceiling(-1).value": 1,
    "SortedSet<>({LLONG_MAX}).rank(1ULL << 63)": 1,
    "WaveletMatrix<int>({1, 5}).rank(0, 2, 1LL << 40)": 2,
    'SortedSet(vector<string>{"b", "d", "b"}).ceiling("c").value': "d",
    "ImplicitTreap(vector<int>(2, 2e9), plus<>(), 0LL).query(0, 2)": 4 * 10**9,
    'ImplicitTreap<char>(string("abc")).get(-1)': "c",
    "[] { ImplicitTreap t; t.insert(0, 5e9); return t.pop(); }()": 5 * 10**9,
    "[] { WeightedDisjointSets<ModInt<7>> s(2); s.merge(0, 1, 9); return s.difference(1, 0).value; }()": 5,
    "[] { WeightedDisjointSets<double> s(2); s.merge(0, 1, .5); return s.difference(1, 0).value; }()": -0.5,
    "[] { WeightedDisjointSets s(3); s.merge(1, 2, 4); return (s.find(1) == s.find(2)) + s.find(0); }()": 1,
    "Trie({\"\\xff\"}).child(0, '\\xff')": 1,
    'Trie({"ab", "ac"}).count_prefix(string_view("ax", 1))': 2,
    "XorTrie({5}).max_xor(2)": 7,
    "XorBasis(vector<unsigned long long>{1ULL << 63, 1}).max_xor()": 2**63 + 1,
    "XorBasis(vector<int>{1}).max_xor(1LL << 40)": 2**40 + 1,
    "[] { LiChaoTree<double> t(0, 9); t.add(.5, 1); return t.query(3).value; }()": 2.5,
    "[] { LiChaoTree<__int128_t> t(0, 1e18); t.add(1e18, 0); return long(t.query(1LL << 59).value >> 59); }()": 10
    ** 18,
    "WaveletMatrix(vector<double>{.5, .25}).kth(0, 2, 0)": 0.25,
    "WaveletMatrix(vector<int>{1, 2}).rank(0, 2, 1.5)": 1,
    "mo_order(vector<array<int, 3>>{{0, 9, 0}, {0, 1, 1}})[0]": 1,
    "[] { SparseSegmentTree t(1e18, plus<>(), 0); t.set(7, 2e9), t.set(1e17, 2e9); return t.total(); }()": 4
    * 10**9,
    'AddAssignTree(vector<int>(2, 2e9), "sum").query(0, 2)': 4 * 10**9,
    'AddAssignTree<>({5}, "max").get(0)': 5,
    '[] { AddAssignTree t(3, "max"); t.add(1, 2, 5e9); return t.query(0, 3); }()': 5 * 10**9,
    '[] { AddAssignTree<ModInt<7>> t(4, "sum"); t.assign(0, 4, 3); return t.query(0, 3); }()': 2,
    'AddAssignTree(vector<double>{.5, INFINITY}, "min").query(0, 2)': 0.5,
}
CPP_REFUSALS = {
    "SortedSet().add(.5)": "cannot hold this value",
    "ImplicitTreap().pop()": "not in the list",
    "ImplicitTreap().insert(1, 0)": "not in the list",
    "ImplicitTreap().query(0, 0)": "give the treap op and identity",
    "ImplicitTreap<>({1, 2}).rotate(1, 0, 2)": "middle must be",
    'AddAssignTree(3, "min").query(1, 4)': "a range needs",
    'AddAssignTree(3, "sum").add(2, 1, 5)': "a range needs",
    "WeightedDisjointSets(2).merge(0, 1, .5)": "cannot hold this value",
    "XorTrie().add(1ULL << 63)": "must be below 2^63",
    "XorBasis().add(1ULL << 63)": "write XorBasis<unsigned long long>",
    "LiChaoTree(0, 9).add(.5, 0)": "cannot hold this value",
    "LiChaoTree(0, 1e18).add(10, 0)": "overflows",
    "LiChaoTree(0, 9).query(9)": "in the tree's range",
    "LiChaoTree(0, 9).query(.5)": "must be a whole number",
    "WaveletMatrix<>({1}).kth(0, 1, 1)": "k counts from 0",
    "SparseSegmentTree(9, plus<>(), 0).set(-1, 0)": "not in 0..n-1",
    'AddAssignTree(2, "gcd")': "fold must be",
    'AddAssignTree(2, "sum").add(0, 1, .5)': "cannot hold this value",
    'AddAssignTree(2, "min").query(1, 1)': "an empty range",
    'AddAssignTree<ModInt<7>>(2, "min")': "have no order",
}


@pytest.mark.process
def test_cpp_takes_what_people_have_or_says_why_not(tmp_path):
    shown = "".join(f"cout << {call} << endl;\n" for call in CPP_VALUES)
    cases = "".join(f"case {i}: {call}; break;\n" for i, call in enumerate(CPP_REFUSALS))
    main = f"int main(int, char** v) {{ switch (atoi(v[1])) {{\n{cases}default: {shown}}} }}"
    (tmp_path / "calls.cpp").write_text(includes("ModInt") + "using namespace std;\n" + main)
    flags = [*precompiled(["bits/stdc++.h"], ["-std=c++17"]), f"-I{ROOT}"]
    run([need("g++"), *flags, tmp_path / "calls.cpp", "-o", tmp_path / "calls"])
    assert run([tmp_path / "calls", "-1"]).split() == list(map(str, CPP_VALUES.values()))
    for i, (call, reason) in enumerate(CPP_REFUSALS.items()):
        done = subprocess.run([tmp_path / "calls", str(i)], capture_output=True, text=True)
        assert done.returncode and reason in done.stderr, call


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: snippets.ImplicitTreap().pop(), "not in the list"),
        (lambda: snippets.ImplicitTreap().insert(1, 0), "not in the list"),
        (lambda: snippets.ImplicitTreap().query(0, 0), "give the treap op and identity"),
        (lambda: snippets.ImplicitTreap([1, 2]).rotate(1, 0, 2), "middle must be"),
        (lambda: snippets.AddAssignTree(3, "min").query(1, 4), "a range needs"),
        (lambda: snippets.AddAssignTree(3, "sum").get(-1), "a range needs"),
        (lambda: snippets.AddAssignTree(3, "sum").add(2, 1, 5), "a range needs"),
        (lambda: snippets.XorTrie([-1]), "must not be negative"),
        (lambda: snippets.XorBasis([-1]), "must not be negative"),
        (lambda: snippets.LiChaoTree(0, 9).query(9), "not in the tree's range"),
        (lambda: snippets.LiChaoTree(0, 9).query(0.5), "must be a whole number"),
        (lambda: snippets.WaveletMatrix([1]).kth(0, 1, 1), "k counts from 0"),
        (lambda: snippets.SparseSegmentTree(9, max, 0).set(-1, 0), "not in 0..n-1"),
        (lambda: snippets.AddAssignTree(2, min), "fold must be"),
        (lambda: snippets.AddAssignTree(2, "min").query(1, 1), "an empty range"),
    ],
)
def test_python_says_why_it_refuses(call, reason):
    with pytest.raises((IndexError, TypeError, ValueError), match=reason):
        call()


def test_python_structures_read_as_the_built_in_ones_do():
    treap = snippets.ImplicitTreap("abcd")
    treap[1] = "x"
    assert (list(treap), len(treap), treap[-1]) == (["a", "x", "c", "d"], 4, "d")
    assert list(snippets.SortedSet([[2], [1], [2]])) == [[1], [2]]
    words, numbers = snippets.Trie(["ab"]), snippets.XorTrie([2**70, 2**70])
    assert ("ab" in words, "a" in words) == (True, False)
    assert (2**70 in numbers, 0 in numbers, len(numbers)) == (True, False, 2)
    basis = snippets.XorBasis([2**70, 1])
    assert (2**70 + 1 in basis, 2 in basis, len(basis)) == (True, False, 2)


def test_a_trie_reads_strings_bytes_and_codes_alike():
    words = snippets.Trie([b"ab", "ab", "aé"])
    assert [words.count(word) for word in ("ab", b"ab", [97, 98], ["a", "é"])] == [2, 2, 2, 1]
    assert (words.child(0, "a"), words.child(0, 97), words.remove(["a", "b"])) == (1, 1, True)


def test_python_takes_reals_and_sizes():
    tree = snippets.AddAssignTree(4, "min")
    tree.assign(0, 4, inf)
    tree.add(0, 3, 1)
    tree.assign(1, 2, 0.5)
    assert [tree.query(0, 4), tree.query(2, 4)] == [0.5, inf]
    lines = snippets.LiChaoTree(-1e18, 1e18, maximum=True)
    lines.add(3, 1)
    assert lines.query(1e17) == 3 * 10**17 + 1
    assert snippets.WaveletMatrix("banana").kth(0, 3, 1) == "b"
