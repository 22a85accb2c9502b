// Find a primitive root of each prime up to 10^18.
// https://judge.yosupo.jp/problem/primitive_root
#include <cstdio>
#include "snippets/modular/primitive_root.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases)
        std::printf("%lld\n", primitive_root(read_int()));
}
