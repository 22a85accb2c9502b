#pragma once
#include <cstddef>
#include <vector>

namespace bezout {
// For each bit, calls step(a[s], a[s + bit]) on every s without it. Zeros stand beyond the end.
template <class Step>
void butterflies(std::vector<long long>& a, Step step) {
    std::size_t size = a.size(), n = 1, h = 1;
    while (n < size) n *= 2;
    a.resize(n);
    for (; 4 * h <= n; h *= 4)  // two bits in one pass
        for (long long* block = a.data(); block < a.data() + n; block += 4 * h)
            for (long long* s = block; s < block + h; s++) {
                long long w = s[0], x = s[h], y = s[2 * h], z = s[3 * h];
                step(w, x), step(y, z), step(w, y), step(x, z);
                s[0] = w, s[h] = x, s[2 * h] = y, s[3 * h] = z;
            }
    for (std::size_t s = 0; s + h < n; s++) step(a[s], a[s + h]);
    a.resize(size);
}
}
