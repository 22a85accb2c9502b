// Count the inversions in ranges of a list.
// https://judge.yosupo.jp/problem/static_range_inversions_query
#include <algorithm>
#include <cstdio>
#include <utility>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/FenwickTree.hpp"
#include "snippets/structures/mo_order.hpp"

int main() {
    long long n = read_int(), count = read_int();
    std::vector<std::pair<long long, long long>> sorted(n), queries(count);
    for (long long i = 0; i < n; ++i) sorted[i] = {read_int(), i};
    for (auto& query : queries) query = {read_int(), read_int()};
    std::sort(sorted.begin(), sorted.end());
    std::vector<long long> ranks(n), answers(count);  // equal values keep their order, and so make no inversion
    for (long long rank = 0; rank < n; ++rank) ranks[sorted[rank].second] = rank;
    FenwickTree<int> window(n);
    long long left = 0, right = 0, inversions = 0;
    for (long long q : mo_order(queries)) {
        while (left > queries[q].first) {
            inversions += window.prefix(ranks[--left]);
            window.add(ranks[left], 1);
        }
        while (right < queries[q].second) {
            inversions += right - left - window.prefix(ranks[right]);
            window.add(ranks[right++], 1);
        }
        while (left < queries[q].first) {
            window.add(ranks[left], -1);
            inversions -= window.prefix(ranks[left++]);
        }
        while (right > queries[q].second) {
            window.add(ranks[--right], -1);
            inversions -= right - left - window.prefix(ranks[right]);
        }
        answers[q] = inversions;
    }
    for (long long answer : answers) std::printf("%lld\n", answer);
}
