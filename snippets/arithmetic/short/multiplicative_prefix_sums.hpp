#pragma once
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>
#include "snippets/algebra/_ring.hpp"
#include "snippets/arithmetic/_quotient_sums.hpp"
#include "snippets/arithmetic/_sums_of_powers.hpp"

/// Return the sums of a multiplicative f from 1 up to each of floor_quotients(n), modulo a prime m. At a
/// prime, f(p) is the sum of polynomial[k] * p^k; for e >= 2, f(p^e) is at_power(p, e). Time: O(n^(3/4)).
template <class T = long long, class Function,
          class V = typename std::decay<decltype(std::declval<Function>()(2LL, 2LL))>::type, class R = bezout::Scalar<T, V>>
std::vector<R> multiplicative_prefix_sums(long long n, const std::vector<T>& polynomial, Function at_power,
                                          long long m = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    bezout::Ring<R>::congruent(0, m);  // throws for a wrong modulus, even if no value is looked at
    bezout::QuotientSums q(n, m);
    bezout::QuotientSums::Table f(q.size), struck(q.size), primes(0);
    auto bound = [&](long long i) { return i <= q.root ? i : n / (q.size - i); };
    for (long long p = 2; p <= q.root; p++) {
        if (!struck[p]) primes.push_back(p);
        for (long long i = p * p; i <= q.root; i += p) struck[i] = 1;
    }
    for (std::size_t k = 0; k < polynomial.size(); k++) {  // sum f over the primes
        auto s = bezout::sums_of_powers(q, (long long)k);
        for (long long p : primes)
            for (long long i = q.size - 1; bound(i) >= p * p; i--)
                q.add(s[i], q.times(s[p - 1] - s[p], s[q.at(bound(i) / p)] - s[p - 1]));
        long long coefficient = bezout::Ring<T>::congruent(polynomial[k], m) % m;
        for (long long i = 1; i < q.size; i++) q.add(f[i], q.times(coefficient, s[i] - s[1]));
    }
    for (; !primes.empty(); primes.pop_back()) {  // add the composites whose least prime is p
        long long p = primes.back();
        std::vector<long long> values(1, f[p] - f[p - 1]);
        for (long long e = 2, rest = n / p; rest >= p; e++, rest /= p)
            values.push_back(bezout::Ring<V>::congruent(at_power(p, e), m) % m);
        for (long long i = q.size - 1; bound(i) >= p * p; i--) {
            std::size_t e = 1;
            for (long long rest = bound(i) / p; rest >= p; rest /= p, e++)
                q.add(f[i], q.times(values[e - 1], f[q.at(rest)] - f[p], values[e], 1));
        }
    }
    for (long long& sum : f) q.add(sum, 1 % m);
    return std::vector<R>(f.begin() + 1, f.end());
}
