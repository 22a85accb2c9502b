#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>
#include "snippets/algebra/_reduced.hpp"

namespace bezout {
// Multiplies polynomials modulo an odd p < 2^30, in loops that compilers turn into vector code.
struct Transform {
    typedef unsigned long long Word;
    typedef std::size_t Size;
    unsigned p, q;  // p * q == -1 (mod 2^32)
    explicit Transform(long long odd) : p(unsigned(odd)), q(1) {
        while (p * q + 1) q *= p * q + 2;
    }
    unsigned reduce(Word t) const { return unsigned((t + Word(unsigned(t) * q) * p) >> 32); }
    // Like reduce(v * r) for r < p, and below 2p. Shoup's quotient leaves only one wide product.
    unsigned times(unsigned v, unsigned r) const { return v * reduce(r) - unsigned(Word(v) * (r * q) >> 32) * p; }
    Word power(Word a, Word e) const { return e ? power(a * a % p, e / 2) * (e % 2 ? a : 1) % p : 1; }
    static unsigned below(unsigned v, unsigned limit) { return std::min(v, v - limit); }

    // roots[2k] and roots[2k + 1] square to +-roots[k]. Each is times 2^32, which reduce removes.
    std::vector<unsigned> roots(Size count, Word g) const {
        std::vector<unsigned> r(count, unsigned((1ULL << 32) % p));
        for (Size h = 1; h < count; h *= 2) {
            Word step = (power(g, p / 4 / h) << 32) % p;
            for (Size k = 0; k < h; k++) r[h + k] = below(reduce(r[k] * step), p);
        }
        return r;
    }
    // From modulo x^2h - r^2 to modulo x^h - r and x^h + r. Values stay below 4p.
    void split(unsigned* __restrict low, unsigned* __restrict high, Size h, unsigned r) const {
        for (Size j = 0; j < h / 8 * 8; j++) {
            unsigned u = below(low[j], 2 * p), v = times(high[j], r);
            low[j] = u + v, high[j] = u + 2 * p - v;
        }
    }
    // The way back, but for a factor 2, given 1 / r. Values stay below 2p.
    void join(unsigned* __restrict low, unsigned* __restrict high, Size h, unsigned r) const {
        for (Size j = 0; j < h / 8 * 8; j++) {
            unsigned u = low[j], v = high[j];
            low[j] = below(u + v, 2 * p), high[j] = times(u + 2 * p - v, r);
        }
    }
    // a * b / 2^32 modulo x^8 - r, by the definition.
    void leaf(unsigned* __restrict a, unsigned* __restrict b, unsigned r) const {
        unsigned wrapped[16];
        Word sums[8] = {};
        for (Size j = 0; j < 8; j++) {
            wrapped[j] = below(times(a[j], r), p);
            wrapped[j + 8] = below(below(a[j], 2 * p), p), b[j] = below(below(b[j], 2 * p), p);
        }
        for (Size i = 0; i < 8; i++)
            for (Size j = 0; j < 8; j++) sums[j] += Word(wrapped[8 + j - i]) * b[i];
        for (Size j = 0; j < 8; j++) a[j] = below(reduce(sums[j]), 2 * p);
    }
    // Splits a and b down to the leaves and joins their products, depth first to stay in the cache.
    void walk(unsigned* a, unsigned* b, Size n, const unsigned* up, const unsigned* down) const {
        for (Size at = 0; at < n; at += 16) {
            Size h = (at ? at & (0 - at) : n) / 2, k = at / 2 / h;
            for (; h >= 8; h /= 2, k *= 2)
                split(a + at, a + at + h, h, up[k]), split(b + at, b + at + h, h, up[k]);
            k = at / 16;
            leaf(a + at, b + at, up[k]), leaf(a + at + 8, b + at + 8, p - up[k]);
            for (h = 8; join(a + 2 * h * k, a + 2 * h * k + h, h, down[k]), k % 2; h *= 2) k /= 2;
        }
        unsigned scale = unsigned((0 - Word(p)) % p * (p - p / (n / 8)) % p);  // 2^64 / (n/8)
        for (Size j = 0; j < n / 8 * 8; j++) a[j] = below(times(a[j], scale), p);
    }
#if defined(__x86_64__) && !defined(_WIN32)  // GCC for Windows may misalign AVX values
#ifndef __clang__
    __attribute__((optimize("tree-vectorize")))
#endif
    __attribute__((target("avx2"), flatten))
    static void wide(Transform t, unsigned* a, unsigned* b, Size n, unsigned* up, unsigned* down) {
        t.walk(a, b, n, up, down);
    }
#endif
    // The product modulo x^n - 1, for a power of two n >= 16, n/8 dividing p - 1, g^(p/2) == -1.
    template <class A, class B>
    std::vector<unsigned> product(const A& f, const B& h, Size n, Word g) const {
        auto a = bezout::reduced<unsigned>(f, p, n), b = bezout::reduced<unsigned>(h, p, n);
        auto up = roots(n / 16, g), down = roots(n / 16, power(g, p - 2));
#if defined(__x86_64__) && !defined(_WIN32)
        if (__builtin_cpu_supports("avx2")) wide(*this, &a[0], &b[0], n, &up[0], &down[0]);
        else
#endif
            Transform(*this).walk(&a[0], &b[0], n, &up[0], &down[0]);
        return a;
    }
};
}
