#pragma once
#include "snippets/euclid/_int128.hpp"

namespace bezout {
struct Montgomery {  // divides by 2^64 modulo an odd m, with products alone
    long long m;
    unsigned long long inv;  // m * inv == 1 (mod 2^64)
    explicit Montgomery(long long odd) : m(odd), inv(3ULL * (unsigned long long)odd ^ 2) {
        for (long long bits = 5; bits < 64; bits *= 2) inv *= 2 - inv * (unsigned long long)m;
    }
    long long reduce(int128 t) const {  // t / 2^64 in [0, m), for |t| < m * 2^63
        long long q = (long long)((unsigned long long)t * inv);  // q*m and t share their low half
        long long r = (long long)(t >> 64) - (long long)(int128(q) * m >> 64);
        return r < 0 ? r + m : r;
    }
};
}
