// Find the indices of a longest increasing subsequence.
// https://judge.yosupo.jp/problem/longest_increasing_subsequence
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/write_line.hpp"
#include "snippets/sequences/longest_increasing_subsequence.hpp"

int main() {
    std::vector<long long> values(read_int());
    for (long long& value : values) value = read_int();
    auto indices = longest_increasing_subsequence(values);
    write_line(indices.size());
    write_line(indices);
}
