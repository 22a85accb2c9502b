// Find a square root of y modulo a prime p up to 10^9.
// https://judge.yosupo.jp/problem/sqrt_mod
#include <cstdio>
#include "snippets/modular/sqrt_mod.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        long long y = read_int(), p = read_int();
        std::printf("%lld\n", sqrt_mod(y, p));
    }
}
