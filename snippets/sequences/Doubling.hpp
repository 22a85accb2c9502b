#pragma once
#include <cassert>
#include <cstddef>
#include <utility>
#include <vector>

/// Long walks on n vertices, where a step leads from v to successors[v]. A successor of -1 ends
/// the walk.
///
/// Range: a container of integers from -1 to n - 1.
/// Time: O(n), and as much time and memory again for each bit of the longest walk that is asked for.
class Doubling {
    unsigned n;                               // also a vertex, where every walk that has ended stays
    std::vector<std::vector<unsigned>> rows;  // rows[k][v] is 2^k steps after v
    void grow(unsigned long long steps) {
        while (steps >> rows.size()) {
            std::vector<unsigned> row = rows.back();
            for (unsigned& v : row) v = rows.back()[v];
            rows.push_back(std::move(row));
        }
    }

public:
    template <class List = std::vector<long long>, class = typename List::value_type>
    explicit Doubling(const List& successors) : n(unsigned(successors.size())), rows(1) {
        for (auto given : successors) {
            long long v = (long long)given;
            assert(-1 <= v && v < n && decltype(given)(v) == given && "a successor is a vertex or -1");
            rows[0].push_back(v < 0 ? n : unsigned(v));
        }
        rows[0].push_back(n);
    }

    /// Return the vertex that is so many steps after v, or -1 if the walk ends before that.
    /// Range: -1 <= v < n, steps >= 0. Time: O(log steps).
    long long jump(long long v, long long steps) {
        assert(steps >= 0 && "a walk cannot go backwards");
        grow((unsigned long long)steps);
        unsigned at = v < 0 ? n : unsigned(v);
        for (auto rest = (unsigned long long)steps; rest; rest &= rest - 1)
            at = rows[std::size_t(__builtin_ctzll(rest))][at];
        return at == n ? -1LL : at;
    }

    /// Return the least number of steps from v to a vertex for which holds is true, or -1 if the
    /// walk meets none.
    /// Range: 0 <= v < n; once true, holds stays true along the walk. Time: O(log n) calls.
    template <class Holds>
    long long steps_until(long long v, Holds holds) {
        if (holds(+v)) return 0;
        grow(n);
        long long steps = 1;
        for (long long k = 31 - __builtin_clz(n); k >= 0; --k) {  // invariant: holds(v) is false
            long long next = rows[std::size_t(k)][std::size_t(v)];
            if (next < n && !holds(+next)) v = next, steps += 1LL << k;
        }
        v = rows[0][std::size_t(v)];
        return v < n && holds(+v) ? steps : -1;
    }
};
