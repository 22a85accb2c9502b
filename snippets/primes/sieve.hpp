#pragma once
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

/// Return the primes p with low <= p <= n, ascending.
///
/// Range: n <= 10^15, any low; needs (n - low) / 2 bytes besides the result, so take a long
/// stretch in blocks. Time: O((n - low + sqrt n) log log n).
inline std::vector<long long> sieve(long long n, long long low = 0) {
    long long first = std::max(low, 3LL) | 1;
    std::vector<long long> primes;
    if (low <= 2 && 2 <= n) primes.push_back(2);
    if (first > n) return primes;
    std::size_t size = std::size_t((n - first) / 2 + 1);
    std::vector<char> alive(size, 1);  // alive[i] stands for first + 2*i
    for (long long p : ::sieve((long long)std::sqrt((double)n), 3)) {
        long long multiple = p * std::max(p, (first + p - 1) / p | 1);
        for (auto i = std::size_t((multiple - first) / 2); i < size; i += std::size_t(p))
            alive[i] = 0;
    }
    for (std::size_t i = 0; i < size; ++i)
        if (alive[i]) primes.push_back(first + 2 * (long long)i);
    return primes;
}
