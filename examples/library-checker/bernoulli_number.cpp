// List the Bernoulli numbers up to the 500,000th, modulo 998244353.
// https://judge.yosupo.jp/problem/bernoulli_number
#include <cstdio>
#include "snippets/arithmetic/bernoulli_table.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    auto b = bernoulli_table(read_int(), 998244353);
    for (std::size_t i = 0; i < b.size(); ++i) std::printf(i ? " %lld" : "%lld", b[i]);
    std::puts("");
}
