// Find up to 10^6 nim products of numbers below 2^64.
// https://judge.yosupo.jp/problem/nim_product_64
#include <cstdio>
#include "snippets/arithmetic/nim_product.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        unsigned long long a = read_int(), b = read_int();
        std::printf("%llu\n", nim_product(a, b));
    }
}
