#pragma once
#include <cstdlib>
#include <type_traits>
#include "snippets/euclid/gcd.hpp"

/// Return the least common multiple, never negative; 0 if a or b is 0.
///
/// Range: a, b > -2^63, result below 2^63. On two different types that both have under 64 bits,
/// write ::lcm, or `using namespace std` picks std::lcm, which overflows. Time: O(log min(|a|, |b|)).
inline long long lcm(long long a, long long b) {
    return a ? std::llabs(a / ::gcd(a, b) * b) : 0;  // divide first: a * b may not fit
}

// Without this overload, two 32-bit arguments would pick std::lcm and overflow.
template <class T>
typename std::enable_if<(sizeof(T) < 8), long long>::type lcm(T a, T b) {
    return ::lcm(1LL * a, 1LL * b);
}
