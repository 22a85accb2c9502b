#pragma once
#include <cassert>
#include <cstddef>
#include <vector>

/// A bitset whose size n is chosen at run time. All its bits start as 0. It has `[]`, test, set,
/// reset, flip, count, any, size and the operators `& | ^ ~ << >> == !=`, as std::bitset does.
/// Python needs none: its integers do the same.
///
/// Range: 0 <= i < n for a bit; shifts >= 0; two operands have one size.
/// Time: O(1) for one bit, and O(n / 64) for all.
class DynamicBitset {
    typedef unsigned long long Word;
    typedef DynamicBitset Bits;
    long long n;
    std::vector<Word> words;  // the bits from n on are 0
    static Word mask(long long i) { return 1ULL << (i & 63); }
    Word word(std::size_t k) const { return k < words.size() ? words[k] : 0; }
    std::size_t place(long long i) const { return assert(0 <= i && i < n && "the bit is not in 0..n-1"), std::size_t(i >> 6); }
    Bits& trimmed() { return words.back() &= mask(n) - 1, *this; }
    template <class Op>
    Bits& combine(const Bits& other, Op op) {
        assert(n == other.n && "the bitsets differ in size");
        for (std::size_t k = 0, end = words.size(); k < end; ++k) words[k] = op(words[k], other.words[k]);
        return *this;
    }
    struct Bit {
        Bits& bits;
        long long i;
        operator bool() const { return bits.test(i); }
        bool operator~() const { return !bits.test(i); }
        bool flip() const { return *this = ~*this; }
        bool operator=(bool value) const { return bits.set(i, value), value; }
        bool operator=(const Bit& other) const { return *this = bool(other); }
        Bit(Bits& owner, long long index) : bits(owner), i(index) {}
        Bit(const Bit&) = default;
    };

public:
    explicit DynamicBitset(long long size = 0) : n(size), words(std::size_t(size / 64 + 1)) {}
    long long size() const { return n; }
    bool test(long long i) const { return words[place(i)] & mask(i); }
    bool operator[](long long i) const { return test(i); }
    Bit operator[](long long i) { return {*this, i}; }
    Bits& flip(long long i) { return words[place(i)] ^= mask(i), *this; }
    Bits& set(long long i, bool value = true) { return words[place(i)] ^= mask(i) * (test(i) != value), *this; }
    Bits& reset(long long i) { return set(i, false); }
    Bits& flip() { return combine(*this, [](Word a, Word) { return ~a; }).trimmed(); }
    Bits& set() { return reset().flip(); }
    Bits& reset() { return *this ^= *this; }
    bool any() const { return first_from(0) >= 0; }
    long long count() const {
        long long total = 0;
        for (Word each : words) total += __builtin_popcountll(each);
        return total;
    }

    /// Return the first place from i on whose bit is 1, or -1 if there is none.
    /// Range: i >= 0. Time: O(1 + distance / 64).
    long long first_from(long long i) const {
        for (; i < n; i = (i | 63) + 1)
            if (Word rest = words[std::size_t(i >> 6)] >> (i & 63)) return i + __builtin_ctzll(rest);
        return -1;
    }

    Bits& operator&=(const Bits& other) { return combine(other, [](Word a, Word b) { return a & b; }); }
    Bits& operator|=(const Bits& other) { return combine(other, [](Word a, Word b) { return a | b; }); }
    Bits& operator^=(const Bits& other) { return combine(other, [](Word a, Word b) { return a ^ b; }); }
    Bits& operator<<=(long long shift) {  // an index below 0 wraps around, and reads as 0
        if (shift >= n) return reset();
        std::size_t skip = std::size_t(shift / 64), part = std::size_t(shift % 64);
        for (std::size_t k = words.size(); k--;) words[k] = word(k - skip) << part | word(k - skip - 1) >> 1 >> (63 - part);
        return trimmed();
    }
    Bits& operator>>=(long long shift) {
        if (shift >= n) return reset();
        std::size_t skip = std::size_t(shift / 64), part = std::size_t(shift % 64);
        for (std::size_t k = 0; k < words.size(); ++k) words[k] = word(k + skip) >> part | word(k + skip + 1) << 1 << (63 - part);
        return *this;
    }
    friend Bits operator&(Bits a, const Bits& b) { a &= b; return a; }
    friend Bits operator|(Bits a, const Bits& b) { a |= b; return a; }
    friend Bits operator^(Bits a, const Bits& b) { a ^= b; return a; }
    friend Bits operator<<(Bits a, long long shift) { a <<= shift; return a; }
    friend Bits operator>>(Bits a, long long shift) { a >>= shift; return a; }
    friend Bits operator~(Bits a) { a.flip(); return a; }
    friend bool operator==(const Bits& a, const Bits& b) { return a.n == b.n && a.words == b.words; }
    friend bool operator!=(const Bits& a, const Bits& b) { return !(a == b); }
};
