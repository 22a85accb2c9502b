#pragma once
#include <cstddef>
#include <map>
#include <vector>
#include "snippets/strings/_as_list.hpp"
#include "snippets/strings/_symbol.hpp"

/// The automaton of all substrings of a text, which may grow at its end. A state stands for the
/// substrings that end at the same places: those longer than length(link(state)), up to
/// length(state). State 0 is the empty one, and there are at most 2 n + 1 states.
///
/// Range: a string, or a container of integers; n < 2^30.
/// Time: O(n log A) to build, for A kinds of symbols.
class SuffixAutomaton {
    struct State {
        std::map<long long, unsigned> steps;
        unsigned link, length, end;
    };
    std::vector<State> states = {State{{}, ~0u, 0, 0}};
    unsigned last = 0;

public:
    /// Begin with the empty text.
    /// Time: O(1).
    SuffixAutomaton() {}

    /// Begin with text.
    /// Time: O(n log A).
    template <class Text = std::vector<long long>>
    explicit SuffixAutomaton(const Text& text) {
        for (auto c : bezout::as_list(text)) append(c);
    }

    /// Add a symbol to the text, and return the state of the whole text.
    /// Time: O(log A), amortised.
    template <class Symbol>
    long long append(Symbol given) {
        long long c = bezout::symbol(given);
        unsigned s = last, n = states[s].length + 1;
        last = unsigned(states.size()), states.push_back(State{{}, 0, n, n});
        while (s != ~0u && std::get<1>(states[s].steps.emplace(c, last))) s = states[s].link;
        if (s == ~0u) return last;
        unsigned old = states[last].link = states[s].steps[c];
        if (states[old].length == states[s].length + 1) return last;
        // Only the shorter substrings of `old` end here too, so they get a state of their own.
        states.push_back(states[old]), states.back().length = states[s].length + 1;
        states[old].link = states[last].link = last + 1;
        for (; s != ~0u && states[s].steps[c] == old; s = states[s].link) states[s].steps[c] = last + 1;
        return last;
    }

    /// Return the number of states.
    /// Time: O(1).
    long long size() const { return (long long)states.size(); }

    /// Return the state after reading the symbol c, or -1 if that gives no substring.
    /// From -1 it stays -1.
    /// Range: -1 <= state < size(). Time: O(log A).
    template <class Symbol>
    long long step(long long state, Symbol c) const {
        if (state < 0) return -1;
        const auto& steps = states[std::size_t(state)].steps;
        auto found = steps.find(bezout::symbol(c));
        return found == steps.end() ? -1LL : std::get<1>(*found);
    }

    /// Return the state of the longest suffix that ends at more places, or -1 for state 0.
    /// Range: 0 <= state < size(). Time: O(1).
    long long link(long long state) const { return state ? states[std::size_t(state)].link : -1LL; }

    /// Return the length of the state's longest substring.
    /// Range: 0 <= state < size(). Time: O(1).
    long long length(long long state) const { return states[std::size_t(state)].length; }

    /// Return the length of the shortest prefix of the text that the state's substrings end.
    /// Range: 0 <= state < size(). Time: O(1).
    long long first_end(long long state) const { return states[std::size_t(state)].end; }

    /// Return, for each state, how often each of its substrings occurs in the text.
    /// Time: O(n).
    std::vector<long long> counts() const {
        std::vector<long long> found;
        std::vector<std::vector<unsigned>> by_length(states[last].length + 1);
        for (unsigned s = 0; s < states.size(); ++s)
            found.push_back(states[s].length == states[s].end), by_length[states[s].length].push_back(s);
        for (std::size_t k = by_length.size(); --k;)
            for (unsigned s : by_length[k]) found[states[s].link] += found[s];
        return found;
    }

    struct LongestCommonResult {
        long long start, other_start, length;
    };

    /// Return {start, other_start, length}: a longest substring that the text shares with other.
    /// It is the first such in other, at its first place in the text; {0, 0, 0} if it is empty.
    /// Time: O(m log A) for m symbols of other.
    template <class Text = std::vector<long long>>
    LongestCommonResult longest_common(const Text& other) const {
        LongestCommonResult best = {0, 0, 0};
        long long s = 0, shared = 0, read = 0;
        for (auto c : bezout::as_list(other)) {
            while (s && step(s, c) < 0) s = link(s), shared = length(s);
            long long after = step(s, c);
            ++read;
            if (after >= 0) s = after, ++shared;
            if (shared > best.length) best = {first_end(s) - shared, read - shared, shared};
        }
        return best;
    }
};
