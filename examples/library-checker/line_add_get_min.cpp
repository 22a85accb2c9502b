// Add lines, and ask for the least of their values at a point.
// https://judge.yosupo.jp/problem/line_add_get_min
#include <cstdio>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/LiChaoTree.hpp"

int main() {
    long long n = read_int(), queries = read_int();
    LiChaoTree<> lines(-1000000000, 1000000001);
    for (long long step = 0; step < n + queries; ++step) {
        if (step < n || read_int() == 0) {
            long long a = read_int(), b = read_int();
            lines.add(a, b);
        } else {
            std::printf("%lld\n", lines.query(read_int()).value);
        }
    }
}
