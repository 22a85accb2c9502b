#pragma once
#include "snippets/modular/mul_mod.hpp"
#include "snippets/modular/pow_mod.hpp"
#include "snippets/primes/totient.hpp"

/// Return inverse(a, m) as a^(totient(m) - 1), by Euler's theorem; -1 if there is none.
///
/// Range: any a, m >= 1. Time: that of factor(m).
inline long long inverse_euler(long long a, long long m = 1000000007) {  // {{ M }}
    long long x = ::pow_mod(a, ::totient(m) - 1, m);
    return ::mul_mod(a, x, m) == 1 % m ? x : -1;
}
