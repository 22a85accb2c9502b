#pragma once
#include <initializer_list>
#include "snippets/modular/mul_mod.hpp"
#include "snippets/modular/pow_mod.hpp"

namespace bezout {
inline bool miller_rabin(long long n, std::initializer_list<long long> bases) {
    long long odd = n - 1, twos = 0;
    for (; odd % 2 == 0; odd /= 2) ++twos;
    for (long long a : bases) {
        long long x = ::pow_mod(a, odd, n);
        if (x == 1) continue;
        for (long long left = twos; x != n - 1; x = ::mul_mod(x, x, n))
            if (--left == 0) return false;
    }
    return true;
}
}  // namespace bezout

/// Return whether n is prime.
///
/// Range: exact for any n. Time: O(log n).
inline bool is_prime(long long n) {
    if (n < 2 || !(n % 2 && n % 3 && n % 5 && n % 7)) return n == 2 || n == 3 || n == 5 || n == 7;
    // No composite passes the first bases below 4759123141, or the second below 2^64.
    if (n < 4759123141) return n < 121 || bezout::miller_rabin(n, {2, 7, 61});
    return bezout::miller_rabin(n, {2, 325, 9375, 28178, 450775, 9780504, 1795265022});
}
