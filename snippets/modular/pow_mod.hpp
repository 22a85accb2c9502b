#pragma once
#include "snippets/modular/mul_mod.hpp"

/// Return a to the power e mod m, in [0, m), by binary exponentiation; 0 to the power 0 is 1.
///
/// Range: any a, e >= 0, m >= 1. Time: O(log e).
inline long long pow_mod(long long a, long long e, long long m = 1000000007) {  // {{ M }}
    long long r = 1 % m;
    for (; e > 0; e >>= 1) {  // invariant: the result is r * a^e
        if (e & 1) r = ::mul_mod(r, a, m);
        a = ::mul_mod(a, a, m);
    }
    return r;
}
