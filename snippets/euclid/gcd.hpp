#pragma once
#include <type_traits>

/// Return the greatest common divisor, never negative, by Euclid's algorithm; gcd(0, 0) == 0.
///
/// Range: a, b > -2^63. Time: O(log min(|a|, |b|)).
inline long long gcd(long long a, long long b) {
    while (b) {  // (a, b) and (b, a % b) have the same common divisors
        long long r = a % b;
        a = b, b = r;
    }
    return a < 0 ? -a : a;
}

// Without this overload, two 32-bit arguments would pick std::gcd and its 32-bit result.
template <class T>
typename std::enable_if<(sizeof(T) < 8), long long>::type gcd(T a, T b) {
    return ::gcd(1LL * a, 1LL * b);
}
