#pragma once
#include <cstddef>
#include <map>
#include <string>
#include <vector>
#include "snippets/strings/_as_list.hpp"
#include "snippets/strings/_symbol.hpp"

/// An automaton that finds many patterns at once. Its states are the patterns' distinct prefixes,
/// numbered as they first appear, so 0 is the empty one. After reading a text from state 0, the
/// state is the longest of them that ends the text. Patterns may be equal or empty.
///
/// Range: strings, or containers of integers; the patterns have L symbols, of A kinds, with L < 2^31.
/// Time: O(L A) to build, with 4 L A bytes.
class AhoCorasick {
    std::vector<signed> parents, links, matched;  // by state
    std::vector<unsigned> table, ends, order;  // table: a row for each state; order: by length
    // Each symbol's column of the table, or 0 if no pattern has it. Column 0 holds longest + 1,
    // which a search then finds in the row that it reads anyway.
    std::vector<unsigned> bytes;
    std::map<long long, unsigned> others;
    std::size_t width = 1;

    unsigned column(long long c) const {
        if (c >= 0 && c < 256) return bytes[std::size_t(c)];
        return others.count(c) ? others.at(c) : 0;
    }

public:
    /// Build the automaton of a list of patterns.
    /// Time: O(L A).
    template <class Text = std::string>
    explicit AhoCorasick(const std::vector<Text>& patterns) : parents(1, -1), order(1), bytes(256) {
        std::vector<unsigned> columns;  // of all patterns, each with a 0 after it
        for (const Text& pattern : patterns) {
            for (auto given : bezout::as_list(pattern)) {
                long long c = bezout::symbol(given);
                unsigned& j = c >= 0 && c < 256 ? bytes[std::size_t(c)] : others[c];
                columns.push_back(j ? j : j = unsigned(width++));
            }
            columns.push_back(0);
        }
        table.reserve((columns.size() - patterns.size() + 1) * width), table.resize(width);
        unsigned s = 0;
        for (unsigned j : columns) {
            if (j == 0) ends.push_back(s);
            else if (!table[s * width + j]) {
                table[s * width + j] = unsigned(parents.size());
                parents.push_back(signed(s)), table.resize(table.size() + width);
            }
            s = table[s * width + j];
        }
        links.assign(parents.size(), -1), matched.resize(parents.size());
        for (std::size_t i = ends.size(); i--;) table[ends[i] * width] = unsigned(i + 1), ++matched[ends[i]];
        for (std::size_t k = 0; k < order.size(); ++k) {  // a missing step is that of the link
            s = order[k];
            unsigned back = s ? unsigned(links[s]) : 0, *row = &table[s * width], *linked = &table[back * width];
            if (s) matched[s] += matched[back];
            if (!row[0]) row[0] = linked[0];
            for (std::size_t j = 1; j < width; ++j)
                if (row[j]) links[row[j]] = s ? signed(linked[j]) : 0, order.push_back(row[j]);
                else row[j] = linked[j];
        }
    }

    /// Return the number of states.
    /// Time: O(1).
    long long size() const { return (long long)links.size(); }

    /// Return the state after reading the symbol c.
    /// Range: 0 <= state < size(). Time: O(1) for a character, and else O(log A).
    template <class Symbol>
    long long step(long long state, Symbol c) const {
        unsigned j = column(bezout::symbol(c));
        return j ? table[std::size_t(state) * width + j] : 0;
    }

    /// Return, for each pattern, how often it occurs in text. The matches may overlap.
    /// Time: O(L) and a step for each symbol of text.
    template <class Text = std::vector<long long>>
    std::vector<long long> count(const Text& text) const {
        std::vector<long long> visits(links.size()), counts;
        long long s = 0;
        visits[0] = 1;
        for (auto c : bezout::as_list(text)) ++visits[std::size_t(s = step(s, c))];
        for (std::size_t k = order.size(); --k;) visits[unsigned(links[order[k]])] += visits[order[k]];
        for (unsigned end : ends) counts.push_back(visits[end]);
        return counts;
    }

    /// Return how many patterns end the state's prefix.
    /// Range: 0 <= state < size(). Time: O(1).
    long long matches(long long state) const { return matched[std::size_t(state)]; }

    /// Return the index of the longest pattern that ends the state's prefix, or -1 if none does.
    /// Of equal patterns it is the first.
    /// Range: 0 <= state < size(). Time: O(1).
    long long longest(long long state) const { return table[std::size_t(state) * width] - 1LL; }

    /// Return the state that is the whole of pattern i.
    /// Range: 0 <= i < the number of patterns. Time: O(1).
    long long state_of(long long i) const { return ends[std::size_t(i)]; }

    /// Return the longest other state that ends this one (its suffix link), or -1 for state 0.
    /// Range: 0 <= state < size(). Time: O(1).
    long long link(long long state) const { return links[std::size_t(state)]; }

    /// Return the state that lacks this one's last symbol, or -1 for state 0.
    /// Range: 0 <= state < size(). Time: O(1).
    long long parent(long long state) const { return parents[std::size_t(state)]; }
};
