// From two functions' sums up to each quotient of n <= 10^12, find those of their Dirichlet product.
// https://judge.yosupo.jp/problem/dirichlet_convolution_and_prefix_sums
#include <cstdio>
#include <vector>
#include "snippets/arithmetic/dirichlet_product.hpp"
#include "snippets/arithmetic/floor_quotients.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        long long n = read_int();
        std::vector<long long> f = floor_quotients(n), g = f;
        for (long long& value : f) value = read_int();
        for (long long& value : g) value = read_int();
        auto h = dirichlet_product(n, f, g, 998244353);
        for (std::size_t i = 0; i < h.size(); ++i) std::printf(i ? " %lld" : "%lld", h[i]);
        std::puts("");
    }
}
