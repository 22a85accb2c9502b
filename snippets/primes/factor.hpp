#pragma once
#include <algorithm>
#include <cassert>
#include <vector>
#include "snippets/euclid/_unsigned_gcd.hpp"
#include "snippets/euclid/_wide_product.hpp"
#include "snippets/modular/_odd_modulus.hpp"
#include "snippets/primes/_natural.hpp"
#include "snippets/primes/_unsigned_list.hpp"
#include "snippets/primes/is_prime.hpp"
#include "snippets/euclid/gcd.hpp"  // only if named

namespace bezout {
struct OddComposite : OddModulus {  // each method returns a divisor of m, which is 1 or m if it fails
    using OddModulus::OddModulus;
    // Pollard's rho: a walk v -> v*v - c in time meets its own past modulo a prime. Two run at once.
    Word rho(Word c, Word steps) const {
        Word u = 2, v = 2, u0 = 2, v0 = 2, product = 1, g = 1;
        for (Word i = 1; g == 1 && i <= steps; i++) {
            u = times(u, u, c), v = times(v, v, c + 1);
            Word next = times(product, times(minus(u, u0), minus(v, v0)));
            if (next == 0) return unsigned_gcd(product, m);
            if ((i & (i - 1)) == 0) u0 = u, v0 = v;
            product = next, g = i % 64 ? 1 : unsigned_gcd(product, m);
        }
        return g;
    }

    struct Point { Word x, z; };  // x / z on Montgomery's elliptic curve y^2 = x^3 + A x^2 + x
    Word plus(Word a, Word b) const { return minus(a, m - b); }
    Word square(Word a) const { return times(a, a); }
    Point sum(Point p, Point q, Point difference) const {
        Word a = times(minus(p.x, p.z), plus(q.x, q.z)), b = times(plus(p.x, p.z), minus(q.x, q.z));
        return {times(square(plus(a, b)), difference.z), times(square(minus(a, b)), difference.x)};
    }
    Point twice(Point p, Point curve) const {  // curve is (A + 2) / 4
        Word a = square(plus(p.x, p.z)), b = square(minus(p.x, p.z)), c = minus(a, b), d = times(b, curve.z);
        return {times(a, d), times(c, plus(d, times(c, curve.x)))};
    }
    // Lenstra's method finds a prime if a point's order modulo it has small primes and one larger at most.
    __attribute__((flatten)) Word lenstra(Word sigma, unsigned rounds, unsigned count) const {
        Word u = sigma * sigma - 5, v = 4 * sigma, w[4] = {1, 1, 1, 1};  // Suyama's curve: 12 divides its order
        Point p = {times(square(u), u), times(square(v), v)}, at[60];
        Point curve = {times(times(square(u - v), minus(v, u)), 3 * u + v), times(p.x, 16 * v)};
        const Word small_primes[] = {224403121196654400, 645101907050335020, 501370363510288057};  // to 37, 71, 109
        for (unsigned i = 0; i < rounds; i++) {  // multiply p by each, on a ladder where high - p is base
            Point base = p, high = twice(p, curve);
            for (Word k = small_primes[i], bit = 1ULL << 63 >> __builtin_clzll(k); bit >>= 1;)
                if (k & bit) p = sum(p, high, base), high = twice(high, curve);
                else high = sum(p, high, base), p = twice(p, curve);
        }
        // The larger prime is 210i + j or 210i - j, for one of 24 j: then 210i * p and j * p share x / z.
        Point step = twice(p, curve), before = p, next;
        for (unsigned j = 1, i = 0; j < 105; j += 2, next = sum(p, step, before), before = p, p = next)
            if (j % 3 && j % 5 && j % 7) at[i++] = p;
        at[24] = twice(p, curve), at[25] = twice(at[24], curve);
        for (unsigned i = 26; i < count; i++) at[i] = sum(at[i - 1], at[24], at[i - 2]);
        for (unsigned i = 0, j = count; j--; i++) {  // to a common denominator
            at[i].x = times(at[i].x, w[0]), w[0] = times(w[0], at[i].z);
            at[j].x = times(at[j].x, w[1]), w[1] = times(w[1], at[j].z);
        }
        for (unsigned i = 24; i < count; i++)
            for (unsigned j = 0; j < 24; j++) w[j % 4] = times(w[j % 4], minus(at[i].x, at[j].x));
        return unsigned_gcd(times(times(w[0], w[1]), times(w[2], w[3])), m);
    }
    Word split(unsigned& curves) const {  // never fails; the curves tried on a multiple of m are skipped
        Word d = curves || m >> 40 == 0 ? 1 : rho(1, 128);
        for (unsigned failures = 0; m >> 40 && d % m <= 1 && failures < 3; failures += d == m, curves++)
            d = curves && m >> 50 ? lenstra(curves + 6, 3, 60) : lenstra(curves + 6, 1, 36);
        for (Word c = 1; d % m <= 1; c += 2) d = rho(c, ~0ULL);
        return std::min(d, m / d);
    }
};

template <class List> List prime_factors(unsigned long long n) {
    static const std::vector<OddModulus> divisors = [] {
        std::vector<OddModulus> found;
        for (unsigned p = 3; p < 1024; p += 2) if (::is_prime(p)) found.emplace_back(p);
        return found;
    }();
    List primes;
    for (primes.reserve(16); n > 1 && n % 2 == 0; n /= 2) primes.push_back(2);
    for (auto p = divisors.begin(); p != divisors.end() && p->m * p->m <= n; ++p)  // n * inv is n / p, if whole
        for (; !WideProduct(n * p->inv, p->m).high; n *= p->inv) primes.push_back(unsigned(p->m));
    for (unsigned curves = 0; n > 1;) {
        unsigned long long p = n;
        while (p >> 20 && !::is_prime(p)) p = OddComposite(p).split(curves);
        for (; n % p == 0; n /= p) primes.push_back(typename List::value_type(p));
    }
    std::sort(primes.begin(), primes.end());
    return primes;
}
}  // namespace bezout

/// Return the prime factors of n, ascending, repeats included; none if n < 2.
///
/// Range: any signed or unsigned 64-bit n; the factors of an unsigned one are unsigned too.
/// Time: O(n^(1/4)) expected, and less from 2^40 on, by elliptic curves.
inline std::vector<long long> factor(bezout::Natural n) {
    assert(n.value >> 63 == 0 && "from 2^63 on, pass an unsigned long long");
    return bezout::prime_factors<std::vector<long long>>(n.value);
}
template <class T>
bezout::ListIfUnsigned<T> factor(T n) { return bezout::prime_factors<bezout::UnsignedList>(n); }
