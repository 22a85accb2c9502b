#pragma once
#include "snippets/euclid/_int128.hpp"

/// Return a*b mod m, in [0, m).
///
/// Range: any a and b, m >= 1. Time: O(1).
inline long long mul_mod(long long a, long long b, long long m = 1000000007) {  // {{ M }}
    long long r;  // a 128-bit division is slow: only a product that needs it gets it
    r = __builtin_mul_overflow(a, b, &r) ? (long long)(bezout::int128(a) * b % m) : r % m;
    return r < 0 ? r + m : r;
}
