// Add to ranges of a list, and ask for the least item of ranges.
// https://judge.yosupo.jp/problem/range_add_range_min
#include <cstdio>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/AddAssignTree.hpp"

int main() {
    long long n = read_int(), queries = read_int();
    std::vector<long long> values(n);
    for (long long& value : values) value = read_int();
    AddAssignTree<> tree(values, "min");
    while (queries--) {
        long long kind = read_int(), left = read_int(), right = read_int();
        if (kind == 0) tree.add(left, right, read_int());
        else std::printf("%lld\n", tree.query(left, right));
    }
}
