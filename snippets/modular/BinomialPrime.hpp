#pragma once
#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>
#include "snippets/modular/_binary_inverse.hpp"
#include "snippets/modular/_product_mod.hpp"
#include "snippets/modular/inverse.hpp"  // only if named
#include "snippets/modular/mul_mod.hpp"  // only if named

/// After BinomialPrime choose(p), choose(n, k) returns C(n, k) mod p; 0 unless 0 <= k <= n.
/// It also gives its tables of factorials and their inverses.
///
/// Range: prime p; any n and k below 2^63 for which two tables of min(n, p) words fit in memory.
/// Time: O(1) a call, O(log n) if n >= p (Lucas' theorem), plus growing the tables on demand.
class BinomialPrime {
    long long p;
    std::vector<long long> factorials{1}, inverses{1};

    void grow(std::size_t size) {
        std::size_t old = factorials.size();
        factorials.resize(size), inverses.resize(size);
        for (std::size_t i = old; i < size; ++i)
            factorials[i] = bezout::product_mod(factorials[i - 1], (long long)i, p);
        inverses.back() = bezout::binary_inverse(factorials.back(), p);
        assert(inverses.back() >= 0 && "BinomialPrime takes a prime modulus, not a size");
        for (std::size_t i = size - 1; i > old; --i)
            inverses[i - 1] = bezout::product_mod(inverses[i], (long long)i, p);
    }

public:
    explicit BinomialPrime(long long prime = 1000000007) : p(prime) {}  // {{ M }}

    long long operator()(long long n, long long k) {
        if (k < 0 || k > n) return 0;
        if (n >= p) return bezout::product_mod((*this)(n / p, k / p), (*this)(n % p, k % p), p);
        std::size_t i = std::size_t(n), j = std::size_t(k);
        if (i >= factorials.size()) grow(std::size_t(std::min(p, n + n / 8 + 1)));
        return bezout::product_mod(bezout::product_mod(factorials[i], inverses[j], p), inverses[i - j], p);
    }

    /// Return n! mod p, or -1 if n < 0.
    /// Time: O(1), plus growing the tables.
    long long factorial(long long n) {
        if (n < 0 || n >= p) return n < 0 ? -1 : 0;
        if (std::size_t(n) >= factorials.size()) grow(std::size_t(std::min(p, n + n / 8 + 1)));
        return factorials[std::size_t(n)];
    }

    /// Return 1 / n! mod p: 0 if n < 0, and -1 if n >= p, where there is none.
    /// Time: O(1), plus growing the tables.
    long long inverse_factorial(long long n) { return factorial(n) > 0 ? inverses[std::size_t(n)] : n < 0 ? 0 : -1; }
};
