// Find the determinant of a matrix of bits: 1 if its rows are independent.
// https://judge.yosupo.jp/problem/matrix_det_mod_2
#include <string>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/read_token.hpp"
#include "snippets/reading/write_line.hpp"
#include "snippets/structures/DynamicBitset.hpp"

int main() {
    long long n = read_int(), rank = 0;
    std::vector<DynamicBitset> pivots(n);  // by the place of their first 1
    for (long long i = 0; i < n; ++i) {
        std::string digits = read_token();
        DynamicBitset row(n);
        for (long long j = 0; j < n; ++j) row[j] = digits[j] == '1';
        long long first = row.first_from(0);
        for (; first >= 0 && pivots[first].size(); first = row.first_from(first)) row ^= pivots[first];
        if (first >= 0) pivots[first] = row, ++rank;
    }
    write_line(rank == n);
}
