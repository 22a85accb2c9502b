#pragma once
#include "snippets/euclid/egcd.hpp"

/// Return the x in [0, m) with a*x == 1 (mod m), or -1 if there is none.
///
/// Range: any a, m >= 1. Time: O(log m).
inline long long inverse(long long a, long long m = 1000000007) {  // {{ M }}
    EgcdResult e = ::egcd(a % m, m);
    return e.g != 1 ? -1 : e.x < 0 ? e.x + m : e.x;
}
