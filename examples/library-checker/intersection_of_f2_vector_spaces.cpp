// Find a basis of the intersection of two spans under xor.
// https://judge.yosupo.jp/problem/intersection_of_f2_vector_spaces
#include <cstdio>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/XorBasis.hpp"

int main() {
    for (long long tests = read_int(); tests--;) {
        XorBasis<> spans[2];
        for (XorBasis<>& span : spans)
            for (long long n = read_int(); n--;) span.add(read_int());
        XorBasis<> common = spans[0].intersection(spans[1]);
        std::printf("%lld", common.size());
        for (long long vector : common.vectors()) std::printf(" %lld", vector);
        std::printf("\n");
    }
}
