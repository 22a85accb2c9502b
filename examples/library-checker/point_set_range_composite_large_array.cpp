// Replace one of a billion linear functions, and compose ranges of them.
// https://judge.yosupo.jp/problem/point_set_range_composite_large_array
#include <cstdio>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/SparseSegmentTree.hpp"

int main() {
    const long long p = 998244353;
    struct Line {
        long long c, d;
    };
    auto then = [](Line f, Line g) { return Line{g.c * f.c % p, (g.c * f.d + g.d) % p}; };
    long long n = read_int(), queries = read_int();
    SparseSegmentTree<Line> tree(n, then, {1, 0});
    while (queries--) {
        long long kind = read_int(), a = read_int(), b = read_int(), c = read_int();
        if (kind == 0) {
            tree.set(a, {b, c});
        } else {
            Line f = tree.query(a, b);
            std::printf("%lld\n", (f.c * c + f.d) % p);
        }
    }
}
