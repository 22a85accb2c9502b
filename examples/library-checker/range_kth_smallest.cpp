// Find the k-th smallest value in ranges of a list.
// https://judge.yosupo.jp/problem/range_kth_smallest
#include <cstdio>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/WaveletMatrix.hpp"

int main() {
    long long n = read_int(), queries = read_int();
    std::vector<long long> values(n);
    for (long long& value : values) value = read_int();
    WaveletMatrix<> matrix(values);
    while (queries--) {
        long long left = read_int(), right = read_int(), k = read_int();
        std::printf("%lld\n", matrix.kth(left, right, k));
    }
}
