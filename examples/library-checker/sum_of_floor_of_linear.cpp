// Sum floor((a*i + b) / m) over 0 <= i < n.
// https://judge.yosupo.jp/problem/sum_of_floor_of_linear
#include <cstdio>
#include "snippets/euclid/floor_sum.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        long long n = read_int(), m = read_int(), a = read_int(), b = read_int();
        std::printf("%lld\n", floor_sum(n, m, a, b));
    }
}
