#pragma once
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>
#include "snippets/structures/_items.hpp"

/// Union-find on n unknowns x[0..n-1], of which only differences are known (potentials).
/// `WeightedDisjointSets<> sets(n)` holds long long; T may also be a real type or a ModInt.
/// With a modulus, as in `sets(n, m)`, differences are residues in [0, m): m = 2 tracks "same side or opposite".
/// Below, a(n) is the inverse Ackermann function, at most 4, and times that use it are amortized.
///
/// Range: 0 <= n < 2^31; 1 <= m <= 2^62, or 0 for no modulus; each difference that is given, or follows
/// from the merges, fits in T. Reals are compared exactly. Time: O(n) to build.
template <class T = long long>
class WeightedDisjointSets {
    std::vector<std::int32_t> parent;  // a leader holds minus the size of its set
    std::vector<T> offset;             // x[v] - x[parent[v]], and 0 for a leader
    long long modulus = 0;

    long long reduced(long long a) const { return !modulus ? a : a % modulus < 0 ? a % modulus + modulus : a % modulus; }
    template <class Other>
    Other reduced(Other a) const { return a; }

    std::size_t leader(long long member) {  // afterwards, the member is the leader or its child
        std::size_t v = std::size_t(member), above = std::size_t(parent[v]);
        if (parent[v] < 0) return v;
        if (parent[above] < 0) return above;
        parent[v] = std::int32_t(leader(parent[v]));
        offset[v] = reduced(T(offset[v] + offset[above]));
        return std::size_t(parent[v]);
    }

public:
    struct DifferenceResult {
        T value;
        bool ok;
    };

    explicit WeightedDisjointSets(long long n) : parent(std::size_t(n), -1), offset(std::size_t(n)) {}
    WeightedDisjointSets(long long n, long long m) : WeightedDisjointSets(n) {
        static_assert(std::is_same<T, long long>::value, "with a modulus, write WeightedDisjointSets<>");
        modulus = m;
    }

    /// Record that x[v] - x[u] == given, and return true.
    /// If that contradicts what is known, change nothing and return false.
    /// Range: 0 <= u, v < n. Time: O(a(n)).
    template <class Given = T>
    bool merge(long long u, long long v, const Given& given) {
        T amount = reduced(bezout::exact<T>(given, 0));
        std::size_t a = leader(u), b = leader(v);
        if (a == b) return difference(u, v).value == amount;
        T gap = T(offset[std::size_t(u)] + amount - offset[std::size_t(v)]);  // x[b] - x[a]
        if (parent[a] > parent[b]) std::swap(a, b), gap = T(T() - gap);  // the larger set keeps its leader
        parent[a] += parent[b];
        parent[b] = std::int32_t(a), offset[b] = reduced(gap);
        return true;
    }

    /// Return {value, ok} with value == x[v] - x[u]. ok is false if u and v are in different sets.
    /// Range: 0 <= u, v < n. Time: O(a(n)).
    DifferenceResult difference(long long u, long long v) {
        if (!same(u, v)) return {T(), false};
        return {reduced(T(offset[std::size_t(v)] - offset[std::size_t(u)])), true};
    }

    /// Return the leader of v's set: the one member that stands for it until its next merge.
    /// Range: 0 <= v < n. Time: O(a(n)).
    long long find(long long v) { return (long long)leader(v); }

    /// Return whether u and v are in one set.
    /// Range: 0 <= u, v < n. Time: O(a(n)).
    bool same(long long u, long long v) { return leader(u) == leader(v); }

    /// Return the size of v's set.
    /// Range: 0 <= v < n. Time: O(a(n)).
    long long size(long long v) { return -parent[leader(v)]; }
};
