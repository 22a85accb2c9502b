#pragma once
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>
#include "snippets/algebra/_reciprocals.hpp"
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/arithmetic/_quotient_sums.hpp"
#include "snippets/arithmetic/_sums_of_powers.hpp"
#include "snippets/modular/_power_mod.hpp"

namespace bezout {
// A number is rough if it has no prime below `least`. Up to n, it then has at most five primes, so
// the series of log and exp, with the Dirichlet product, end after five terms.
struct RoughSums : QuotientSums {
    typedef std::vector<long long> List;
    typedef std::vector<std::pair<long long, long long>> Terms;
    long long least = 2;
    RoughSums(long long bound, long long modulus) : QuotientSums(bound, modulus) {
        while (least * least * least * least * least * least <= n) least++;
    }
    // Multiplies t by the function that is 1 at 1 and values[e - 1] at p^e, for a small prime p.
    void multiply(Table& t, Table& zeros, long long p, const List& values) const {
        long long d = 1;
        for (long long value : values) {  // what lies between two quotients of n / d moves as one
            d *= p;
            for (long long x = 1, i = at_quotient(d), next; d * x * x <= n; x++, i = next) {
                next = at_quotient(d * (x + 1));
                add(zeros[size - i], times(value, t[x] - t[x - 1]));
                if (i > x) add(zeros[size - x], times(value, t[i] - t[next]));
            }
        }
        for (long long i = 1, sum = 0; i < size; i++) add(sum, zeros[i]), add(t[i], sum), zeros[i] = 0;
    }
    Terms terms(const Table& t) const {  // the values up to the root that are not 0
        Terms found;
        for (long long x = 1; x <= root; x++)
            if (t[x] != t[x - 1]) found.emplace_back(x, difference_mod(t[x], t[x - 1], m));
        return found;
    }
    // The product of two functions on rough numbers above 1, where f is 0 below `first`.
    Table product(const Table& f, long long first, const Table& g) const {
        Terms of_f = terms(f), of_g = terms(g);
        Table h(size);
        auto gather = [this](long long& sum, long long a, long long b) {  // modulo m*m, there is no division
            sum = m >> 30 ? sum_mod(sum, times(a, b), m) : sum_mod(sum, a * b, m * m);
        };
        long long top = (size - root - 1) / least, limit = n / (top + 1);  // up to it, no factor is above the root
        for (auto x : of_f)
            for (std::size_t j = 0; j < of_g.size() && x.first * of_g[j].first <= limit; j++)
                gather(h[at(x.first * of_g[j].first)], x.second, of_g[j].second);
        for (long long i = 1; i < size - top; i++) h[i] = sum_mod(h[i] < m ? h[i] : h[i] % m, h[i - 1], m);
        // Up to n / z for z <= top, by the hyperbola: one factor x is at most sqrt(n / z).
        auto add_half = [&](const Terms& small, long long count, const Table& other, long long start) {
            for (auto x : small) {
                long long last = std::min(top, n / x.first / std::max(x.first, start)), weight = times(count, x.second);
                for (long long z = 1; z <= last; z++) gather(h[size - z], weight, other[at_quotient(z * x.first)]);
            }
        };
        add_half(of_f, &f == &g ? 2 : 1, g, least);
        if (&f != &g) add_half(of_g, 1, f, first);
        for (long long z = 1; z <= top; z++) {
            long long s = (long long)std::sqrt(double(n / z));
            h[size - z] = times(1, h[size - z] % m, -f[s], g[s]);
        }
        return h;
    }
    void add_series(Table& sum, const Table& u, const List& weights) const {  // of u, u*u and so on
        Table power(0);
        long long first = 1;
        for (long long weight : weights) {
            power = first == 1 ? u : product(first == least ? u : power, first, u), first *= least;
            for (long long i = 1; i < size; i++)
                if (power[i]) add(sum[i], times(weight, power[i]));
        }
    }
    template <class Function>  // f(p) is the polynomial's value, and f(p^e) is at_power(p, e)
    Table sums(const List& polynomial, Function at_power) const {
        List over = reciprocals(6, m), primes;
        Table logarithm(size), zeros(size);
        for (long long p = 2; p <= root; p++) {
            if (!zeros[p]) primes.push_back(p);
            for (long long i = p * p; !zeros[p] && i <= root; i += p) zeros[i] = 1;
            zeros[p] = 0;
        }
        auto at_prime = [&](long long p) -> long long {
            long long sum = 0;
            for (std::size_t k = polynomial.size(); k--;) sum = times(sum, p % m, 1, polynomial[k]);
            return sum;
        };
        auto values_at = [&](long long p) -> List {
            List values(1, at_prime(p));
            for (long long e = 2, rest = n / p; rest >= p; e++, rest /= p) values.push_back(at_power(p, e));
            return values;
        };
        // On rough numbers, log f is made of the logarithms of i^k, but for its values at p^2, p^3...
        auto rough = std::lower_bound(primes.begin(), primes.end(), least);
        for (auto p = rough; p != primes.end(); ++p) {
            List values = values_at(*p), slope = values;  // slope[e - 1] becomes e * log f at p^e
            long long power = *p;
            for (std::size_t e = 2; e <= values.size(); e++) {
                long long& v = slope[e - 1];
                v = times(v, (long long)e), power *= *p;
                for (std::size_t j = 1; j < e; j++) add(v, times(-slope[j - 1], values[e - j - 1]));
                add(logarithm[at(power)], times(v - at_prime(power), over[e]));
            }
        }
        for (long long i = 1; i < size; i++) add(logarithm[i], logarithm[i - 1]);
        for (std::size_t k = 0; k < polynomial.size(); k++) {
            if (!polynomial[k]) continue;
            Table u = sums_of_powers(*this, (long long)k);
            for (auto p = primes.begin(); p != rough; ++p) multiply(u, zeros, *p, {-power_mod(*p, k, m)});
            for (long long i = 1; i < size; i++) u[i] = difference_mod(u[i], 1, m);
            List weights;
            for (std::size_t j = 1; j < 6; j++) weights.push_back(times(polynomial[k], j % 2 ? over[j] : -over[j]));
            add_series(logarithm, u, weights);
        }
        Table t(size);
        std::fill(t.begin() + 1, t.end(), 1 % m);
        for (std::size_t j = 2; j < 6; j++) over[j] = times(over[j], over[j - 1]);
        add_series(t, logarithm, List(over.begin() + 1, over.end()));
        for (auto p = primes.begin(); p != rough; ++p) multiply(t, zeros, *p, values_at(*p));
        return t;
    }
};
}

/// Return the sums of f from 1 up to each of floor_quotients(n), modulo m, for a multiplicative f.
/// At a prime, f(p) is the sum of polynomial[k] * p^k; for e >= 2, f(p^e) is at_power(p, e).
/// The last is multiplicative_sum's result, which takes any modulus but is slower for a large n.
/// With ModInt values, the result has their type and m is their modulus; any other throws.
///
/// Range: n <= 10^13; a prime m above 5 and above len(polynomial), or it throws; memory for
/// 14 sqrt(n) entries. Time: about n^(2/3) steps for each term of the polynomial, and once more.
template <class T = long long, class Function,
          class V = typename std::decay<decltype(std::declval<Function>()(2LL, 2LL))>::type, class R = bezout::Scalar<T, V>>
std::vector<R> multiplicative_prefix_sums(long long n, const std::vector<T>& polynomial, Function at_power,
                                          long long m = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    bezout::Ring<R>::congruent(0, m);  // throws for a wrong modulus, even if no value is looked at
    auto t = bezout::RoughSums(n, m).sums(bezout::reduced(polynomial, m), [&](long long p, long long e) {
        return bezout::Ring<V>::congruent(at_power(p, e), m) % m;
    });
    return std::vector<R>(t.begin() + 1, t.end());
}
