#pragma once

namespace bezout {
// How many times 2 divides n, for n != 0.
inline long long trailing_zeros(long long n) { return __builtin_ctzll((unsigned long long)n); }
}
