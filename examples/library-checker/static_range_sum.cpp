// Sum ranges of a list that never changes.
// https://judge.yosupo.jp/problem/static_range_sum
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/write_line.hpp"
#include "snippets/sequences/prefix_sums.hpp"

int main() {
    std::vector<long long> values(read_int());
    long long queries = read_int();
    for (long long& value : values) value = read_int();
    auto sums = prefix_sums(values);
    while (queries--) {
        long long left = read_int(), right = read_int();
        write_line(sums[right] - sums[left]);
    }
}
