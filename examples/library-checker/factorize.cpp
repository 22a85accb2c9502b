// List the prime factors of each number up to 10^18.
// https://judge.yosupo.jp/problem/factorize
#include <cstdio>
#include "snippets/primes/factor.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        auto primes = factor(read_int());
        std::printf("%zu", primes.size());
        for (long long p : primes) std::printf(" %lld", p);
        std::puts("");
    }
}
