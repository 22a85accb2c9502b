#pragma once
#include <cstddef>
#include "snippets/algebra/_reciprocals.hpp"
#include "snippets/arithmetic/_quotient_sums.hpp"

namespace bezout {
// The table of the function i^k, which is the sum of stirling[j] * i(i-1)...(i-j+1).
inline QuotientSums::Table sums_of_powers(const QuotientSums& q, long long k) {
    QuotientSums::Table stirling(k + 1), sums(q.size);
    auto over = reciprocals(std::size_t(k + 2), q.m);
    stirling[0] = 1 % q.m;
    for (long long row = 1; row <= k; row++, stirling[0] = 0)
        for (long long j = row; j; j--) stirling[j] = q.times(j, stirling[j], 1, stirling[j - 1]);
    for (long long j = 0; j <= k; j++) stirling[j] = q.times(stirling[j], over[std::size_t(j + 1)]);
    for (long long i = 1; i < q.size; i++) {
        long long v = (i <= q.root ? i : q.n / (q.size - i)) % q.m, sum = 0;
        for (long long j = k; j >= 0; j--) q.add(sum, stirling[j]), sum = q.times(sum, v + 1 - j);
        sums[i] = k ? sum : v;
    }
    return sums;
}
}
