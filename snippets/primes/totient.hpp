#pragma once
#include "snippets/primes/factor.hpp"

/// Return how many of 1..n are coprime to n; 0 if n < 1.
///
/// Range: any n. Time: that of factor(n).
inline long long totient(long long n) {
    long long count = n > 0, last = 0;
    for (long long p : ::factor(n)) {
        count *= p == last ? p : p - 1;
        last = p;
    }
    return count;
}
