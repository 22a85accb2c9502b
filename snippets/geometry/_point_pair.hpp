#pragma once
#include <cassert>
#include <climits>
#include <type_traits>
#include "snippets/geometry/_orientation.hpp"

template <class T>
struct PointPairResult {
    T squared_distance;
    long long i, j;
};

namespace bezout {
inline LongReal squared_length(LongReal a, LongReal b) { return a * a + b * b; }
inline long long squared_length(long long a, long long b) {  // LLONG_MAX if it does not fit
    bool overflows = __builtin_mul_overflow(a, a, &a) || __builtin_mul_overflow(b, b, &b) || __builtin_add_overflow(a, b, &a);
    return overflows ? LLONG_MAX : a;
}
template <class T>
PointPairResult<T> point_pair(T squared, long long i, long long j) {
    assert((std::is_floating_point<T>::value || squared != LLONG_MAX) && "the squared distance does not fit a long long");
    return {squared, i < j ? i : j, i < j ? j : i};
}
}
