#pragma once

namespace bezout {
// For residues in [0, m). If m is 0, they take any values, and wrap around at 64 bits.
inline long long difference_mod(long long a, long long b, long long m) {
    long long v = (long long)((unsigned long long)a - (unsigned long long)b);
    return v + (v >> 63 & m);
}
inline long long sum_mod(long long a, long long b, long long m) {
    return difference_mod(a, (long long)((unsigned long long)m - (unsigned long long)b), m);
}
}
