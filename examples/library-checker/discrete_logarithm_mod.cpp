// Find the least k with x^k = y (mod m), for any m up to 10^9.
// https://judge.yosupo.jp/problem/discrete_logarithm_mod
#include <cstdio>
#include "snippets/modular/discrete_log.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        long long x = read_int(), y = read_int(), m = read_int();
        std::printf("%lld\n", discrete_log(x, y, m));
    }
}
