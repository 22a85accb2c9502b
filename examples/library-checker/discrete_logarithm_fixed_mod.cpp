// Take up to 10^6 logarithms to one primitive root of a prime up to 10^9.
// https://judge.yosupo.jp/problem/discrete_logarithm_fixed_mod
#include <cstdio>
#include "snippets/modular/DiscreteLogTable.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    long long p = read_int(), g = read_int();
    DiscreteLogTable table(g, p);
    for (long long n = read_int(); n > 0; --n) std::printf("%lld\n", table.log(read_int()));
}
