"""Matches, borders, palindromes, suffixes and hashes of a text.

A text is any sequence in Python. In C++ it is a string, a `string_view`, a literal or a container
of integers. In `find_all`, `AhoCorasick` and `SuffixAutomaton` a character counts as its code, so a
string may be searched for in bytes.
"""
