// Keep a set of integers, and ask for a number's neighbours in it.
// https://judge.yosupo.jp/problem/predecessor_problem
#include <cstdio>
#include <string>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/read_token.hpp"
#include "snippets/structures/SortedSet.hpp"

int main() {
    long long n = read_int(), queries = read_int();
    std::string digits = read_token();
    std::vector<int> members;
    for (int i = 0; i < n; ++i)
        if (digits[i] == '1') members.push_back(i);
    SortedSet<int> keys(members);
    while (queries--) {
        long long kind = read_int(), k = read_int();
        if (kind == 0) {
            keys.add(k);
        } else if (kind == 1) {
            keys.remove(k);
        } else if (kind == 2) {
            std::printf("%lld\n", keys.count(k));
        } else {
            auto neighbour = kind == 3 ? keys.ceiling(k) : keys.floor(k);
            std::printf("%d\n", neighbour.ok ? neighbour.value : -1);
        }
    }
}
