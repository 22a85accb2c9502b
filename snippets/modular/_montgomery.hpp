#pragma once
#include "snippets/euclid/_int128.hpp"

namespace bezout {
struct Montgomery {  // divides by 2^64 modulo an odd m, with products alone
    long long m;
    unsigned long long inv;  // m * inv == 1 (mod 2^64)
    explicit Montgomery(long long odd) : m(odd), inv((unsigned long long)odd) {
        // 3m ^ 2 is right in its low 5 bits, and each of Newton's steps doubles that.
        auto refine = [=](unsigned long long x) { return x * (2 - x * (unsigned long long)odd); };
        inv = refine(refine(refine(refine(3 * inv ^ 2))));
    }
    long long reduce(int128 t) const {  // t / 2^64 in [0, m), for |t| < m * 2^63
        long long q = (long long)((unsigned long long)t * inv);  // q*m and t share their low half
        long long r = (long long)(t >> 64) - (long long)(int128(q) * m >> 64);
        return r < 0 ? r + m : r;
    }
};
}
