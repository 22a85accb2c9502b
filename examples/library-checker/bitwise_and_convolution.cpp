// Convolve two lists of up to 2^20 terms by the bitwise and of their indices, modulo 998244353.
// https://judge.yosupo.jp/problem/bitwise_and_convolution
#include <cstdio>
#include <vector>
#include "snippets/algebra/superset_transform.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    const long long p = 998244353;
    std::vector<long long> a(1 << read_int()), b(a.size());
    for (long long& value : a) value = read_int();
    for (long long& value : b) value = read_int();
    a = superset_transform(a, false, p), b = superset_transform(b, false, p);
    for (std::size_t i = 0; i < a.size(); ++i) a[i] *= b[i];
    auto c = superset_transform(a, true, p);
    for (std::size_t i = 0; i < c.size(); ++i) std::printf(i ? " %lld" : "%lld", c[i]);
    std::puts("");
}
