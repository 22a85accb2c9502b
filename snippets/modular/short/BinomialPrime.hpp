#pragma once
#include <cassert>
#include <cstddef>
#include <vector>
#include "snippets/modular/_product_mod.hpp"
#include "snippets/modular/inverse.hpp"
#include "snippets/modular/mul_mod.hpp"  // only if named

/// After BinomialPrime choose(p), choose(n, k) returns C(n, k) mod p; 0 unless 0 <= k <= n.
/// Range: prime p; min(n, p) words of memory. Time: an inverse for each digit of n in base p.
struct BinomialPrime {
    long long p;
    std::vector<long long> factorials{1};
    explicit BinomialPrime(long long prime = 1000000007) : p(prime) {}  // {{ M }}
    long long times(long long a, long long b) const { return bezout::product_mod(a, b, p); }
    long long factorial(long long n) {
        if (n < 0 || n >= p) return n < 0 ? -1 : 0;
        for (long long i = (long long)factorials.size(); i <= n; ++i)
            factorials.push_back(times(factorials.back(), i));
        return factorials[std::size_t(n)];
    }
    long long inverse_factorial(long long n) { return n < 0 ? 0 : ::inverse(factorial(n), p); }
    long long operator()(long long n, long long k) {
        if (k < 0 || k > n) return 0;
        if (n >= p) return times((*this)(n / p, k / p), (*this)(n % p, k % p));  // Lucas' theorem
        long long divisor = ::inverse(times(factorial(k), factorial(n - k)), p);
        assert(divisor >= 0 && "BinomialPrime takes a prime modulus, not a size");
        return times(factorial(n), divisor);
    }
};
