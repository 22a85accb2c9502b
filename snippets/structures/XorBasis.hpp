#pragma once
#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>
#include "snippets/structures/_items.hpp"

/// A basis of the span of some integers: of all xors of their subsets, with 0 for the empty one.
/// `XorBasis<> basis` or `XorBasis<> basis(values)` holds long long; for 64 bits, write
/// `XorBasis<unsigned long long>`. Below, d is its size, at most the number of bits of a value.
///
/// Range: integers that are at least 0. Time: O(d) for each value.
template <class T = long long>
class XorBasis {
    std::vector<T> basis;  // ascending; no other has a vector's highest bit

public:
    XorBasis() {}

    template <class List = std::vector<T>, class = bezout::Item<List>>
    explicit XorBasis(const List& values) {
        for (auto value : values) add(value);
    }

    /// Add a value to the span, and return whether it was outside.
    /// Range: given >= 0. Time: O(d).
    template <class Given = T>
    bool add(Given given) {
        T value = bezout::exact<T>(given, 0);
        assert((value > 0 || value == 0) && "a value must not be negative: for 64 bits, write XorBasis<unsigned long long>");
        value = min_xor(value);
        if (!value) return false;
        for (T& row : basis) row = std::min(row, T(row ^ value));
        basis.insert(std::lower_bound(basis.begin(), basis.end(), value), value);
        return true;
    }

    /// Return whether x is in the span.
    /// Time: O(d).
    bool contains(T x) const { return !min_xor(x); }

    /// Return the least x ^ s for an s in the span.
    /// Range: x >= 0. Time: O(d).
    T min_xor(T x) const {
        for (T row : basis) x = std::min(x, T(x ^ row));
        return x;
    }

    /// Return the greatest x ^ s for an s in the span.
    /// Range: x >= 0. Time: O(d).
    T max_xor(T x = 0) const {
        for (T row : basis) x = std::max(x, T(x ^ row));
        return x;
    }

    /// Return the k-th smallest member of the span, from 0, or T(-1) unless 0 <= k < 2^d.
    /// Time: O(d).
    T kth(decltype(T() + 0LL) k) const {
        T member = 0;
        for (T row : basis) member = k & 1 ? T(member ^ row) : member, k >>= 1;
        return k ? T(-1) : member;
    }

    /// Return the basis of what is in both spans.
    /// Time: O(d^2).
    XorBasis intersection(const XorBasis& other) const {
        XorBasis common;
        std::vector<std::pair<T, T>> rows;  // a xor from both, and other's share in it
        for (T row : basis) rows.emplace_back(row, T());
        for (T rest : other.basis) {
            T share = rest;
            for (auto row : rows)
                if ((rest ^ row.first) < rest) rest = T(rest ^ row.first), share = T(share ^ row.second);
            if (rest) rows.emplace_back(rest, share);
            else common.add(share);
        }
        return common;
    }

    /// Return the basis in ascending order. It is reduced, so equal spans give equal lists.
    /// Time: O(d).
    std::vector<T> vectors() const { return basis; }

    /// Return d. The span has 2^d members.
    /// Time: O(1).
    long long size() const { return (long long)basis.size(); }
};

#ifdef __cpp_deduction_guides
template <class List, class Item = bezout::Item<List>>
XorBasis(const List&) -> XorBasis<bezout::Widened<Item>>;
#endif
