// Convolve two lists of up to 10^6 terms by the gcd of their indices, modulo 998244353.
// https://judge.yosupo.jp/problem/gcd_convolution
#include <cstdio>
#include <vector>
#include "snippets/algebra/multiple_transform.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    const long long p = 998244353;
    std::vector<long long> a(read_int() + 1), b(a.size());
    for (std::size_t i = 1; i < a.size(); ++i) a[i] = read_int();
    for (std::size_t i = 1; i < b.size(); ++i) b[i] = read_int();
    a = multiple_transform(a, false, p), b = multiple_transform(b, false, p);
    for (std::size_t i = 0; i < a.size(); ++i) a[i] *= b[i];
    auto c = multiple_transform(a, true, p);
    for (std::size_t i = 1; i < c.size(); ++i) std::printf(i > 1 ? " %lld" : "%lld", c[i]);
    std::puts("");
}
