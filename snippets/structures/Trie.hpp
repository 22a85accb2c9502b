#pragma once
#include <cstddef>
#include <string>
#include <vector>
#include "snippets/euclid/_whole.hpp"
#include "snippets/strings/_as_list.hpp"

/// A multiset of words, searched by prefix. It starts empty, or with a list of words.
/// Each prefix is a node, numbered as it first appears; the empty prefix is node 0.
/// Below, L is the length of the argument, and b the number of bits in which letters differ.
///
/// Range: a word is a text, or a container of integers; fewer than 2^32 letters in all.
/// Time: O(b * total length) to build.
class Trie {
    typedef unsigned long long Letter;
    struct Node {
        Letter letter;
        unsigned first, sibling[2];  // the children are a search tree on their letters' bits; 0 is none
        unsigned ending, passing;
    };
    std::vector<Node> nodes = std::vector<Node>(1);

    static Letter code(char letter) { return (unsigned char)letter; }
    template <class Number>
    static Letter code(Number letter) { return Letter(bezout::whole(letter)); }

    const unsigned& link(std::size_t node, Letter letter) const {  // where that child is, or belongs
        const unsigned* at = &nodes[node].first;
        for (Letter bits = letter; *at && nodes[*at].letter != letter; bits /= 2) at = &nodes[*at].sibling[bits % 2];
        return *at;
    }
    template <class Word>
    long long find(const Word& word) const {
        long long node = 0;
        for (auto letter : bezout::as_list(word))
            if ((node = child(node, letter)) < 0) break;
        return node;
    }

public:
    Trie() {}

    template <class Words = std::vector<std::string>, class = typename Words::value_type>
    explicit Trie(const Words& words) {
        for (const auto& word : words) add(word);
    }

    /// Add one copy of a word, and return its node.
    /// Time: O(b L).
    template <class Word = std::vector<long long>>
    long long add(const Word& word) {
        unsigned node = 0;
        ++nodes[0].passing;
        for (auto letter : bezout::as_list(word)) {
            unsigned& at = const_cast<unsigned&>(link(node, code(letter)));
            if (!at) at = unsigned(nodes.size());
            node = at;
            if (node == nodes.size()) nodes.push_back({code(letter), 0, {0, 0}, 0, 0});
            ++nodes[node].passing;
        }
        ++nodes[node].ending;
        return node;
    }

    /// Remove one copy of a word, and return whether there was one.
    /// Time: O(b L).
    template <class Word = std::vector<long long>>
    bool remove(const Word& word) {
        if (!count(word)) return false;
        unsigned node = 0;
        --nodes[0].passing;
        for (auto letter : bezout::as_list(word)) node = link(node, code(letter)), --nodes[node].passing;
        --nodes[node].ending;
        return true;
    }

    /// Return how many copies of a word there are.
    /// Time: O(b L).
    template <class Word = std::vector<long long>>
    long long count(const Word& word) const { return count_at(find(word)); }

    /// Return how many words start with this prefix, counting each copy.
    /// Time: O(b L).
    template <class Word = std::vector<long long>>
    long long count_prefix(const Word& prefix) const { return count_under(find(prefix)); }

    /// Return the node of this node's prefix and one more letter, or -1 if no word starts so.
    /// Range: a node, or -1 for none. Time: O(b).
    template <class Given>
    long long child(long long node, Given letter) const {
        long long next = node < 0 ? 0 : link(std::size_t(node), code(letter));
        return next && count_under(next) ? next : -1;
    }

    /// Return how many words are this node's prefix.
    /// Range: a node, or -1 for none. Time: O(1).
    long long count_at(long long node) const { return node < 0 ? 0 : nodes[std::size_t(node)].ending; }

    /// Return how many words start with this node's prefix.
    /// Range: a node, or -1 for none. Time: O(1).
    long long count_under(long long node) const { return node < 0 ? 0 : nodes[std::size_t(node)].passing; }
};
