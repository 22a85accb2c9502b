from snippets import SuffixAutomaton

automaton = SuffixAutomaton("banana")
state = automaton.step(automaton.step(0, "a"), "n")
print(automaton.counts()[state], "times, first at", automaton.first_end(state) - 2)
print(*automaton.longest_common("canal"))  # "ana": its two starts, and its length

# Output:
# 2 times, first at 1
# 1 1 3
