// Bracket x/y by the nearest fractions whose two terms are at most n.
// https://judge.yosupo.jp/problem/rational_approximation
#include <cstdio>
#include "snippets/euclid/rational_approximation.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        long long n = read_int(), x = read_int(), y = read_int();
        // Up to 1, a bound on the denominator bounds the numerator too.
        auto r = x <= y ? rational_approximation(x, y, n) : rational_approximation(y, x, n);
        if (x > y) r = {r.d, r.c, r.b, r.a};
        std::printf("%lld %lld %lld %lld\n", r.a, r.b, r.c, r.d);
    }
}
