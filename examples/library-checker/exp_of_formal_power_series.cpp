// Find up to 500,000 terms of the exponential of a power series, modulo 998244353.
// https://judge.yosupo.jp/problem/exp_of_formal_power_series
#include <cstdio>
#include <vector>
#include "snippets/algebra/series_exp.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    std::vector<long long> a(read_int());
    for (long long& value : a) value = read_int();
    auto b = series_exp(a, 998244353);
    for (std::size_t i = 0; i < b.size(); ++i) std::printf(i ? " %lld" : "%lld", b[i]);
    std::puts("");
}
