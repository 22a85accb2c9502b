#pragma once
#include "snippets/modular/pow_mod.hpp"

/// Return inverse(a, m) as a^(m - 2), by Fermat's little theorem; -1 if m divides a.
///
/// Range: any a, prime m. Time: O(log m).
inline long long inverse_fermat(long long a, long long m = 1000000007) {  // {{ M }}
    return a % m ? ::pow_mod(a, m - 2, m) : -1;
}
