#pragma once
#include <algorithm>
#include "snippets/modular/mul_mod.hpp"
#include "snippets/modular/pow_mod.hpp"

/// Return the least x >= 0 with x*x == a (mod p), or -1 if there is none.
///
/// Range: any a, prime p. Time: O(log^2 p), by Tonelli and Shanks.
inline long long sqrt_mod(long long a, long long p = 1000000007) {  // {{ M }}
    a = ::mul_mod(a, 1, p);
    if (a < 2) return a;
    if (::pow_mod(a, p / 2, p) != 1) return -1;
    long long order = (p - 1) & (1 - p), odd = p / order, z = 2;
    while (::pow_mod(z, p / 2, p) == 1) ++z;
    long long x = ::pow_mod(a, odd / 2 + 1, p), error = ::pow_mod(a, odd, p);
    // Invariant: x*x == a*error; z has that order, a power of two, and error a lower one.
    for (z = ::pow_mod(z, odd, p); error != 1; z = ::mul_mod(z, z, p), order /= 2) {
        if (::pow_mod(error, order / 4, p) == 1) continue;
        x = ::mul_mod(x, z, p);
        error = ::mul_mod(::mul_mod(error, z, p), z, p);
    }
    return std::min(x, p - x);
}
