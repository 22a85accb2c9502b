#pragma once
#include <cstddef>
#include <vector>

namespace bezout {
// For each prime p, calls step(a[i], a[i * p]) on every i >= 1 that has both.
template <class Step>
void prime_steps(std::vector<long long>& a, bool ascending, Step step) {
    std::vector<char> struck(a.size());
    for (std::size_t p = 2; p < a.size(); p++)
        for (std::size_t j = 1, last = struck[p] ? 0 : (a.size() - 1) / p; j <= last; j++) {
            std::size_t i = ascending ? j : last + 1 - j;
            step(a[i], a[i * p]), struck[i * p] = 1;
        }
}
}
