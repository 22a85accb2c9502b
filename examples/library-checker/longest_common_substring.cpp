// Find a longest string that occurs in both of two strings.
// https://judge.yosupo.jp/problem/longest_common_substring
#include <cstdio>
#include "snippets/reading/read_token.hpp"
#include "snippets/strings/SuffixAutomaton.hpp"

int main() {
    SuffixAutomaton automaton(read_token());
    auto common = automaton.longest_common(read_token());
    std::printf("%lld %lld ", common.start, common.start + common.length);
    std::printf("%lld %lld\n", common.other_start, common.other_start + common.length);
}
