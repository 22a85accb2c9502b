"""Call the structures of query_structure_cases.py. query_structures_driver.cpp does so in C++.

A line is a word and integers. The word names a structure to make, or a method of the latest one.
Each line is answered by a list of integers. This file must suit Python 3.5.
"""

import sys

import snippets


def join(s, t):
    """Fold (length, sum, sum of index * item), which depends on the order."""
    return s[0] + t[0], s[1] + t[1], s[2] + t[2] + s[0] * t[1]


def leaf(value):
    return 1, value, 0


MAKERS = {
    "SortedMultiset": snippets.SortedMultiset,
    "SortedSet": snippets.SortedSet,
    "PlainTreap": snippets.ImplicitTreap,
    "FoldingTreap": lambda values: snippets.ImplicitTreap(map(leaf, values), join, (0, 0, 0)),
    "WeightedDisjointSets": lambda given: snippets.WeightedDisjointSets(*given),
    "RollbackDisjointSets": lambda given: snippets.RollbackDisjointSets(*given),
    "Trie": lambda _: snippets.Trie(),
    "XorTrie": snippets.XorTrie,
    "XorBasis": snippets.XorBasis,
    "LiChaoTree": lambda given: snippets.LiChaoTree(*given),
    "WaveletMatrix": snippets.WaveletMatrix,
    "SparseSegmentTree": lambda given: snippets.SparseSegmentTree(next(given), join, (0, 0, 0)),
    "SumTree": lambda values: snippets.AddAssignTree(values, "sum"),
    "MinTree": lambda values: snippets.AddAssignTree(values, "min"),
    "MaxTree": lambda values: snippets.AddAssignTree(values, "max"),
}


def call(name, made, method, numbers):
    if method == "mo_order":
        return snippets.mo_order(zip(numbers[::2], numbers[1::2]))  # noqa: B905
    if method == "intersection":
        return made.intersection(snippets.XorBasis(numbers)).vectors()
    if method in ("max_right", "min_left"):
        return getattr(made, method)(numbers[0], lambda s: s[1] + s[2] <= numbers[1])
    if method in ("set", "insert") and name != "PlainTreap":
        return getattr(made, method)(numbers[0], leaf(numbers[1]))
    if name == "Trie" and method in ("add", "remove", "count", "count_prefix"):
        return getattr(made, method)(numbers)
    return getattr(made, method)(*numbers)


def flat(result):
    if isinstance(result, int):
        return [int(result)]
    return [number for part in result or () for number in flat(part)]


def main():
    name = made = None
    for line in sys.stdin:
        word, _, *numbers = line.split()
        numbers, result = list(map(int, numbers)), None
        if word in MAKERS:
            name, made = word, MAKERS[word](iter(numbers))
        else:
            result = call(name, made, word, numbers)
        print("[" + ",".join(map(str, flat(result))) + "]")


if __name__ == "__main__":
    main()
