// Print the trie of some words, with its suffix links.
// https://judge.yosupo.jp/problem/aho_corasick
#include <cstdio>
#include <string>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/read_token.hpp"
#include "snippets/strings/AhoCorasick.hpp"

int main() {
    long long n = read_int();
    std::vector<std::string> words(n);
    for (std::string& word : words) word = read_token();
    AhoCorasick automaton(words);
    std::printf("%lld\n", automaton.size());
    for (long long state = 1; state < automaton.size(); ++state)
        std::printf("%lld %lld\n", automaton.parent(state), automaton.link(state));
    for (long long i = 0; i < n; ++i) std::printf(i ? " %lld" : "%lld", automaton.state_of(i));
    std::puts("");
}
