#pragma once
#include <cstddef>
#include <vector>
#include "snippets/strings/_as_list.hpp"
#include "snippets/strings/prefix_function.hpp"

namespace bezout {
template <class A, class B>
bool same_symbol(const A& a, const B& b) { return a == b; }
inline bool same_symbol(char a, unsigned char b) { return a == char(b); }  // a string's bytes are unsigned
inline bool same_symbol(unsigned char a, char b) { return char(a) == b; }
}  // namespace bezout

/// Return, ascending, each index at which pattern starts in text. The matches may overlap.
/// An empty pattern is found at 0 to n.
///
/// Range: strings, string_views, or vectors, arrays or deques of any values. Time: O(n + m).
template <class Text = std::vector<long long>, class Pattern = Text>
std::vector<long long> find_all(const Text& text, const Pattern& pattern) {
    const auto& t = bezout::as_list(text);
    const auto& p = bezout::as_list(pattern);
    std::vector<long long> border = prefix_function(p), starts(p.empty(), 0);
    for (std::size_t i = 0, k = 0; i < t.size(); i++) {  // invariant: p's first k symbols end before i
        while (k && (k == p.size() || !bezout::same_symbol(t[i], p[k]))) k = std::size_t(border[k - 1]);
        if (k < p.size() && bezout::same_symbol(t[i], p[k])) k++;
        if (k == p.size()) starts.push_back((long long)(i + 1 - k));
    }
    return starts;
}
