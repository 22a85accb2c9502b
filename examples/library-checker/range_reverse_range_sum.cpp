// Reverse ranges of a list, and sum ranges.
// https://judge.yosupo.jp/problem/range_reverse_range_sum
#include <cstdio>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/ImplicitTreap.hpp"

int main() {
    long long n = read_int(), queries = read_int();
    std::vector<long long> values(n);
    for (long long& value : values) value = read_int();
    ImplicitTreap<> items(values, [](long long a, long long b) { return a + b; }, 0);
    while (queries--) {
        long long kind = read_int(), left = read_int(), right = read_int();
        if (kind == 0) items.reverse(left, right);
        else std::printf("%lld\n", items.query(left, right));
    }
}
