from snippets import AhoCorasick

patterns = ["he", "she", "hers"]
automaton, state = AhoCorasick(patterns), 0
for c in "ushers":
    state = automaton.step(state, c)
    if automaton.matches(state):
        print(patterns[automaton.longest(state)], automaton.matches(state))
print(*automaton.count("he and she"))

# Output:
# she 2
# hers 1
# 2 1 0
