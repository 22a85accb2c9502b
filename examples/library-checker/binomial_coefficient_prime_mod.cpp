// Give C(n, k) for n below 10^7, modulo a prime.
// https://judge.yosupo.jp/problem/binomial_coefficient_prime_mod
#include <cstdio>
#include "snippets/modular/BinomialPrime.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    long long cases = read_int();
    BinomialPrime choose(read_int());
    for (; cases > 0; --cases) {
        long long n = read_int(), k = read_int();
        std::printf("%lld\n", choose(n, k));
    }
}
