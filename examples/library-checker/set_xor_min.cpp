// Keep a set of integers, and ask for the least xor of a number with a member.
// https://judge.yosupo.jp/problem/set_xor_min
#include <cstdio>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/XorTrie.hpp"

int main() {
    XorTrie members;
    for (long long queries = read_int(); queries--;) {
        long long kind = read_int(), x = read_int();
        if (kind == 1) members.remove(x);
        else if (kind == 2) std::printf("%lld\n", members.min_xor(x));
        else if (!members.count(x)) members.add(x);
    }
}
