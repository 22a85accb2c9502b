// Learn differences of unknowns modulo a prime, and tell those that follow.
// https://judge.yosupo.jp/problem/unionfind_with_potential
#include <cstdio>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/WeightedDisjointSets.hpp"

int main() {
    long long n = read_int(), queries = read_int();
    WeightedDisjointSets<> unknowns(n, 998244353);
    while (queries--) {
        long long kind = read_int(), u = read_int(), v = read_int();
        if (kind == 0) {
            std::printf("%d\n", unknowns.merge(v, u, read_int()));
        } else {
            auto difference = unknowns.difference(v, u);
            std::printf("%lld\n", difference.ok ? difference.value : -1);
        }
    }
}
