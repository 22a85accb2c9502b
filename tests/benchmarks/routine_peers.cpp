// Times the rendered routines beside FLINT and primesieve. A row is "routine|inputs|peer".
#include <algorithm>
#include <primesieve.hpp>
#include <random>
#include <vector>

#include "ours.hpp"
#include "routine_race.hpp"
// Last, as it defines macros with common names.
#include <flint/ulong_extras.h>

static std::mt19937_64 generator(1);

static long long number(int bits) { return generator() >> (64 - bits) | 1ULL << (bits - 1); }
static long long prime(int bits) { return n_nextprime(number(bits), 1); }

template <class List>
long long digest(const List& primes) {
    return primes.size() + primes[primes.size() / 2] + primes.back();
}

static long long flint_factor(long long n) {
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, n, 1);
    return *std::max_element(factors.p, factors.p + factors.num);
}

int main() {
    auto our_test = [](long long n) { return is_prime(n); };
    race("`is_prime`|60-bit primes|FLINT", 10000, [] { return prime(60); }, our_test, n_is_prime);
    race("`is_prime`|any 60-bit number|FLINT", 200000, [] { return number(60); }, our_test,
         n_is_prime);
    race("`factor`|two 30-bit primes|FLINT", 200, [] { return prime(30) * prime(30); },
         [](long long n) { return factor(n).back(); }, flint_factor);

    volatile long long hidden = 998244353;  // so that the compiler cannot divide by a constant
    const long long p = hidden;
    auto our_root = [=](long long a) { return sqrt_mod(a, p); };
    auto flint_root = [=](long long a) {
        long long x = n_sqrtmod(a, p);
        return x ? std::min(x, p - x) : -1;
    };
    auto residue = [=] { return 1 + (long long)(generator() % (p - 1)); };
    race("`sqrt_mod`|any residue, p = 998244353|FLINT", 30000, residue, our_root, flint_root);
    race("`sqrt_mod`|squares, p = 998244353|FLINT", 30000,
         [=] { return pow_mod(residue(), 2, p); }, our_root, flint_root);

    race("`sieve`|n = 10^8|primesieve", 1, [] { return 100000000LL; },
         [](long long n) { return digest(sieve(n)); },
         [](long long n) {
             std::vector<long long> primes;
             primesieve::generate_primes(n, &primes);
             return digest(primes);
         });
}
