# Print the trie of some words, with its suffix links.
# https://judge.yosupo.jp/problem/aho_corasick
from snippets import AhoCorasick, read_int, read_token

n = read_int()
automaton = AhoCorasick([read_token() for _ in range(n)])
print(len(automaton))
for state in range(1, len(automaton)):
    print(str(automaton.parent(state)) + " " + str(automaton.link(state)))
print(" ".join(str(automaton.state_of(i)) for i in range(n)))
