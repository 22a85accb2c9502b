#include <bits/stdc++.h>
#include "snippets/strings/AhoCorasick.hpp"
using namespace std;

int main() {
    vector<string> patterns = {"he", "she", "hers"};
    AhoCorasick automaton(patterns);
    long long state = 0;
    for (char c : string("ushers")) {
        state = automaton.step(state, c);
        if (automaton.matches(state)) cout << patterns[automaton.longest(state)] << ' ' << automaton.matches(state) << '\n';
    }
    for (long long times : automaton.count("he and she")) cout << times << ' ';
}

// Output:
// she 2
// hers 1
// 2 1 0
