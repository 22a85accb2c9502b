// From a function's sums up to each quotient of n <= 10^12, find those of its Dirichlet inverse.
// https://judge.yosupo.jp/problem/dirichlet_inverse_and_prefix_sums
#include <cstdio>
#include <vector>
#include "snippets/arithmetic/dirichlet_quotient.hpp"
#include "snippets/arithmetic/floor_quotients.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        long long n = read_int();
        std::vector<long long> f = floor_quotients(n), unit(f.size(), 1);
        for (long long& value : f) value = read_int();
        auto g = dirichlet_quotient(n, unit, f, 998244353);
        for (std::size_t i = 0; i < g.size(); ++i) std::printf(i ? " %lld" : "%lld", g[i]);
        std::puts("");
    }
}
