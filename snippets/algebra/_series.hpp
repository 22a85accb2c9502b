#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>
#include "snippets/algebra/_polynomial_product.hpp"

namespace bezout {
typedef std::vector<long long> Series;

// The terms of a * b from x^left to before x^right, modulo m.
inline Series product_terms(Series a, Series b, std::size_t left, std::size_t right, long long m) {
    a.resize(std::min(a.size(), right)), b.resize(std::min(b.size(), right));
    Series c = bezout::polynomial_product<long long>(a, b, m);
    c.resize(right);
    return Series(c.data() + left, c.data() + right);
}

// Given the first terms of 1/a in g, finds n of them by Newton's method.
inline void extend_inverse(const Series& a, Series& g, std::size_t n, long long m) {
    for (std::size_t h; (h = g.size()) < n;) {  // a*g is 1 + x^h * error
        Series error = product_terms(a, g, h, std::min(2 * h, n), m);
        for (long long v : product_terms(error, g, 0, error.size(), m)) g.push_back(v ? m - v : 0);
    }
}
}
