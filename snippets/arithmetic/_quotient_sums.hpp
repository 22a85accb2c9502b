#pragma once
#include <cmath>
#include <vector>
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/modular/_product_mod.hpp"

namespace bezout {
// A table holds 0 and then a function's sums up to each quotient of n, modulo m. The sum up to
// v <= root is at v, and that up to n / z is at size - z.
struct QuotientSums {
    struct Table : std::vector<long long> {
        explicit Table(long long count) : vector(size_type(count)) {}
        long long& operator[](long long i) { return data()[i]; }
        long long operator[](long long i) const { return data()[i]; }
    };
    long long n, m, root, size;
    QuotientSums(long long bound, long long modulus) : n(bound < 0 ? 0 : bound), m(modulus) {
        root = (long long)std::sqrt((double)n), size = root + n / (root + 1) + 1;
    }
    // Doubles divide faster; the half keeps them exact, even under -ffast-math.
    long long n_over(long long z) const { return (long long)(((double)n + 0.5) / (double)z); }
    long long at(long long v) const { return v <= root ? v : size - n_over(v); }  // the first to include v
    long long at_quotient(long long z) const { return z < size - root ? size - z : n_over(z); }
    // a*b + c*d, for factors between -m and m.
    long long times(long long a, long long b, long long c = 0, long long d = 0) const {
        if (m >> 30) return sum_mod(product_mod(a, b, m), product_mod(c, d, m), m);
        return (a * b + c * d + 2 * m * m) % m;
    }
    void add(long long& sum, long long v) const { sum = sum_mod(sum, v, m); }
};
}
