// Give C(n, k) for n up to 10^18, modulo any m up to 10^6.
// https://judge.yosupo.jp/problem/binomial_coefficient
#include <cstdio>
#include "snippets/modular/BinomialMod.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    long long cases = read_int();
    BinomialMod choose(read_int());
    for (; cases > 0; --cases) {
        long long n = read_int(), k = read_int();
        std::printf("%lld\n", choose(n, k));
    }
}
