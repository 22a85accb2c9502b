// Find the polynomial through up to 2^17 points, modulo 998244353.
// https://judge.yosupo.jp/problem/polynomial_interpolation
#include <cstdio>
#include <vector>
#include "snippets/algebra/interpolate.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    std::vector<long long> x(read_int()), y(x.size());
    for (long long& value : x) value = read_int();
    for (long long& value : y) value = read_int();
    auto c = interpolate(x, y, 998244353);
    for (std::size_t i = 0; i < c.size(); ++i) std::printf(i ? " %lld" : "%lld", c[i]);
    std::puts("");
}
