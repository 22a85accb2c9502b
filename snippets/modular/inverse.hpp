#pragma once
#include <algorithm>
#include <cstdlib>
#include "snippets/euclid/_int128.hpp"
#include "snippets/euclid/_trailing_zeros.hpp"
#include "snippets/modular/_montgomery.hpp"

namespace bezout {
// Extended Euclid by subtraction and shifts, for an odd m > 1 and a > 1.
inline long long inverse_modulo_odd(long long a, long long m) {
    Montgomery ring(m);
    long long k = trailing_zeros(a), u = a >> k, v = m, x = 1, y = 0, sign = 0;
    // Invariants: u*y + v*x == m, so nothing overflows; a*x == u * 2^k and a*y == -v * 2^k
    // (mod m), both negated while sign < 0.
    while (u > 1) {
        long long d = u - v, sum = x + y;
        if (d == 0) return -1;
        long long twos = trailing_zeros(d);
        y = (d < 0 ? x : y) << twos, x = sum, sign ^= d;
        v = std::min(u, v), u = std::llabs(d) >> twos, k += twos;
    }
    if (k > 64) x = ring.reduce(x), k -= 64;
    return ring.reduce(int128(sign < 0 ? -x : x) * (1ULL << (64 - k)));
}
}

/// Return the x in [0, m) with a*x == 1 (mod m), or -1 if there is none.
///
/// Range: any a, m >= 1. Time: O(log m).
inline long long inverse(long long a, long long m = 1000000007) {  // {{ M }}
    if (a < 0 || a >= m) a = a % m + (a % m < 0 ? m : 0);
    if (a < 2) return a == 1 || m == 1 ? a : -1;
    if (m % 2) return bezout::inverse_modulo_odd(a, m);
    long long y = a % 2 ? bezout::inverse_modulo_odd(m, a) : -1;  // a*x + m*y == 1
    return y < 0 ? -1 : m + (long long)((1 - bezout::int128(m) * y) / a);
}
