#pragma once
#include <algorithm>
#include <vector>
#include "snippets/euclid/gcd.hpp"
#include "snippets/modular/mul_mod.hpp"
#include "snippets/primes/is_prime.hpp"

namespace bezout {
inline long long pollard_rho(long long n) {
    // A walk that meets itself modulo all of n at once fails: take the next c.
    for (long long c = 1;; ++c) {
        auto step = [=](long long v) {  // v*v - c, as v*v + c could pass 2^63
            v = ::mul_mod(v, v, n) - c;
            return v < 0 ? v + n : v;
        };
        long long x = 0, y = 2, start = 0, g = 1;
        for (long long length = 64; g == 1; length *= 2) {
            x = y;
            for (long long done = 0; g == 1 && done < length; done += 64) {
                long long product = 1;
                start = y;
                for (long long i = 0; i < 64; ++i) {
                    y = step(y);
                    product = ::mul_mod(product, x < y ? y - x : x - y, n);
                }
                g = ::gcd(product, n);
            }
        }
        if (g == n)  // the batch hid the divisor: retrace it step by step
            for (y = start, g = 1; g == 1; g = ::gcd(x - y, n)) y = step(y);
        if (g < n) return g;
    }
}
}  // namespace bezout

/// Return the prime factors of n, ascending, repeats included; none if n < 2.
///
/// Range: any n. Time: O(n^(1/4)) expected.
inline std::vector<long long> factor(long long n) {
    std::vector<long long> primes, parts;
    for (long long p = 2; p < 53; ++p)
        for (; n > 0 && n % p == 0; n /= p) primes.push_back(p);
    if (n > 1) parts.push_back(n);
    while (!parts.empty()) {
        n = parts.back();
        parts.pop_back();
        if (::is_prime(n)) {
            primes.push_back(n);
        } else {
            long long d = bezout::pollard_rho(n);
            parts.push_back(d);
            parts.push_back(n / d);
        }
    }
    std::sort(primes.begin(), primes.end());
    return primes;
}
