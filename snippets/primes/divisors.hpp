#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>
#include "snippets/primes/factor.hpp"

/// Return the positive divisors of n, ascending; none if n < 1.
///
/// Range: any n. Time: that of factor(n), plus sorting the result.
inline std::vector<long long> divisors(long long n) {
    std::vector<long long> found;
    if (n > 0) found.push_back(1);
    long long last = 0;
    std::size_t block = 0;
    for (long long p : ::factor(n)) {
        if (p != last) block = found.size();
        last = p;
        // The last block has the highest power of p.
        for (std::size_t i = 0; i < block; ++i) found.push_back(found[found.size() - block] * p);
    }
    std::sort(found.begin(), found.end());
    return found;
}
