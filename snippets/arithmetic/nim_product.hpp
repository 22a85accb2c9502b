#pragma once
#include <cassert>
#include "snippets/modular/_any_integer.hpp"

namespace bezout {
struct Nimbers {  // those below 2^16, but for 0, are the powers of 258
    typedef unsigned long long Word;
    unsigned short powers[3 << 16], logs[1 << 16];
    Nimbers() : powers(), logs() {
        const unsigned times_bit[] = {258, 515, 1032, 2060, 4128, 8240, 16512, 32960,  // 258 times 1, 2, 4...
                                      896, 448, 3248, 1232, 12429, 4294, 49337, 16606};
        for (unsigned e = 0, v = 1; e < 65535; e++) {
            logs[v] = (unsigned short)e, powers[e] = powers[e + 65535] = powers[e + 131070] = (unsigned short)v;
            for (unsigned rest = v, bit = v = 0; bit < 16; bit++) v ^= (rest >> bit & 1) * times_bit[bit];
        }
    }
    Word times16(Word a, Word b, unsigned log = 0) const { return a && b ? powers[logs[a] + logs[b] + log] : 0; }
    // A number is a1*W + a0 with W = 2^16 or 2^32, and W times W is W ^ W/2.
    Word times32(Word a, Word b) const {
        Word a0 = a & 65535, a1 = a >> 16, b0 = b & 65535, b1 = b >> 16, low = times16(a0, b0);
        return (times16(a0 ^ a1, b0 ^ b1) ^ low) << 16 | (times16(a1, b1, logs[1 << 15]) ^ low);
    }
    Word times64(Word a, Word b) const {
        Word a0 = unsigned(a), a1 = a >> 32, b0 = unsigned(b), b1 = b >> 32, low = times32(a0, b0);
        return (times32(a0 ^ a1, b0 ^ b1) ^ low) << 32 | (times32(times32(a1, b1), 1u << 31) ^ low);
    }
};
}

/// Return the nim product of a and b. With xor as the sum, it makes a field of the numbers below
/// 2^64, and gives the Grundy number of a product of coin-turning games.
///
/// Range: 0 <= a, b < 2^64; the result is unsigned. Time: O(1), after a table of 2^16 entries.
inline unsigned long long nim_product(bezout::Integer a, bezout::Integer b) {
    assert(!a.negative && !b.negative && (a.bits | b.bits) >> 63 < 2 && "nimbers must be from 0 to 2^64 - 1");
    static const bezout::Nimbers field;
    return field.times64((unsigned long long)a.bits, (unsigned long long)b.bits);
}
