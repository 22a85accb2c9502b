#include <bits/stdc++.h>
#include "snippets/strings/SuffixAutomaton.hpp"
using namespace std;

int main() {
    SuffixAutomaton automaton("banana");
    long long state = automaton.step(automaton.step(0, 'a'), 'n');
    cout << automaton.counts()[state] << " times, first at " << automaton.first_end(state) - 2 << '\n';
    auto [start, other_start, length] = automaton.longest_common("canal");  // "ana"
    cout << start << ' ' << other_start << ' ' << length << '\n';
}

// Output:
// 2 times, first at 1
// 1 1 3
