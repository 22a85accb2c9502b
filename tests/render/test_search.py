"""`judge snippet WORD`, and the same words in the error of an import or an include."""

import pytest

from judge.config.workspace import KIT_SNIPPETS
from judge.render import search
from judge.render.kit import Kit

ROUTINES = {name for end in (".py", ".hpp") for name in Kit([KIT_SNIPPETS], end).by_name}


def test_every_routine_has_words_and_every_entry_is_a_routine():
    table = search.table("routines")
    assert table.keys() == ROUTINES
    assert all(phrase.strip() and "," not in phrase for each in table.values() for phrase in each)


@pytest.mark.parametrize(
    ("words", "lang", "routine", "more"),
    [
        ("dsu", "python", "DisjointSets", "; see also RollbackDisjointSets, WeightedDisjointSets"),
        ("Union-Find", "cpp", "DisjointSets", "; see also RollbackDisjointSets, WeightedDisjointSets"),
        ("union find", "cpp", "DisjointSets", "; see also RollbackDisjointSets, WeightedDisjointSets"),
        ("BIT", "python", "FenwickTree", "; see also XorTrie"),
        ("fenwick_tree", "cpp", "FenwickTree", ""),
        ("exgcd", "python", "egcd", "; see also egcd_binary, egcd_recursive"),
        ("mod_inv", "cpp", "inverse", ""),
        ("segtree", "cpp", "SegmentTree", "; see also LazySegmentTree, SparseSegmentTree"),
        ("lca", "python", "LowestCommonAncestor", "; see also WeightedTree"),
        ("ntt", "python", "convolution", ""),
        ("2-SAT", "python", "two_sat", ""),
        ("connected components", "cpp", "DisjointSets", "; see also strong_components"),
        ("dijk", "python", "dijkstra", "; see also implicit_dijkstra, multi_source_dijkstra"),
        ("binsearch", "python", "first_true", ""),
        ("unordered_map", "cpp", "HashMap", "; C++ has std::map and std::unordered_map"),
        ("좌표 압축", "python", "coordinate_compression", ""),
        ("이분탐색", "cpp", "first_true", ""),
        ("wavel", "python", "WaveletMatrix", ""),
        ("GCD", "cpp", "gcd", "; C++ has std::gcd; see also egcd, egcd_binary, egcd_recursive, gaussian_gcd, gcd_binary, multiple_transform"),
        ("bisect", "python", "first_true", "; Python has bisect; see also first_true_real"),
    ],
)  # fmt: skip
def test_one_hit_prints_that_routine(command, words, lang, routine, more):
    exact = command("snippet", routine, "--lang", lang)
    found = command("snippet", *words.split(), "--lang", lang)
    assert (exact.returncode, exact.stderr) == (0, "")
    assert (found.returncode, found.stdout) == (0, exact.stdout)
    assert found.stderr == f'note: for "{words}", this is {routine}{more}\n'


def test_words_and_names_mix(command):
    assert command.ok("snippet", "modinv", "crt", "inverse") == command.ok("snippet", "inverse", "crt")  # fmt: skip
    assert command.ok("snippet", "lis", "--example") == command.ok("snippet", "longest_increasing_subsequence", "--example")  # fmt: skip


def test_several_hits_are_listed(command):
    done = command("snippet", "kmp")
    assert [line.split(maxsplit=2)[:2] for line in done.stdout.splitlines()] == [
        ["name", "topic"],
        ["find_all", "strings"],
        ["prefix_function", "strings"],
    ]
    assert "each index at which pattern starts" in done.stdout
    assert (done.returncode, done.stderr) == (2, 'error: "kmp" fits 2 routines; name one of them\n')


@pytest.mark.parametrize(
    ("word", "lang", "message"),
    [
        ("heap", "python", 'unknown snippet "heap"; Python has heapq'),
        ("priority_queue", "cpp", 'unknown snippet "priority_queue"; C++ has std::priority_queue'),
        ("queue", "python", 'unknown snippet "queue"; Python has collections.deque'),
        ("mint", "python", 'the snippet "ModInt" exists for --lang cpp only'),
        ("Fraction", "python", 'the snippet "Fraction" exists for --lang cpp only; Python has fractions.Fraction'),
        ("deep_recursion", "cpp", 'the snippet "deep_recursion" exists for --lang python only'),
        ("ctr", "python", 'unknown snippet "ctr"; did you mean "crt"?'),
        ("-", "python", 'unknown snippet "-"'),
        ("zzzzzz", "cpp", 'unknown snippet "zzzzzz"'),
    ],
)  # fmt: skip
def test_no_hit(command, word, lang, message):
    done = command("snippet", word, "--lang", lang)
    assert (done.returncode, done.stdout, done.stderr) == (2, "", f"error: {message}\n")


def test_own_snippets_are_found_and_an_exact_name_comes_first(command):
    command.write(
        {
            "judge.yaml": "",
            "snippets/mine/dsu.py": "def dsu(): pass\n",
            "snippets/mine/LinkCut.py": "class LinkCut: pass\n",
        }
    )
    assert command.ok("snippet", "dsu", "--plain") == "def dsu(): pass\n"
    assert command.ok("snippet", "link-cut", "--plain") == "class LinkCut: pass\n"


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("a.py", "from snippets import dsu", '"dsu"; did you mean "DisjointSets"?'),
        ("a.py", "from snippets import kmp", '"kmp"; did you mean "find_all" or "prefix_function"?'),
        ("a.py", "from snippets import heap", '"heap"; Python has heapq'),
        ("a.py", "from snippets.modular.modinv import modinv", '"modular/modinv"; did you mean "modular/inverse"?'),
        ("a.cpp", '#include "snippets/graphs/dsu.hpp"', '"graphs/dsu"; did you mean "structures/DisjointSets"?'),
    ],
)  # fmt: skip
def test_a_word_is_no_import_but_its_error_names_the_routine(command, file, text, message):
    command.write({file: text})
    assert command.refusal("render", file) == f"error: {file}:1: unknown snippet {message}\n"
