#pragma once
#include <ostream>
#include "snippets/modular/inverse.hpp"
#include "snippets/modular/mul_mod.hpp"
#include "snippets/modular/pow_mod.hpp"

/// A residue, ModInt<> or ModInt<998244353>, with + - * / == != <<, pow(e) and value().
/// A quotient or negative power that needs a missing inverse has value() -1: check, do not reuse.
///
/// Range: modulus >= 1, prime or not; made from any long long; e > -2^63.
/// Time: O(1); division O(log modulus); pow O(log |e|).
template <long long Modulus = 1000000007>  // {{ M }}
class ModInt {
    static_assert(Modulus >= 1, "the modulus must be positive");
    long long v;

public:
    ModInt(long long x = 0) : v(x % Modulus < 0 ? x % Modulus + Modulus : x % Modulus) {}
    long long value() const { return v; }
    ModInt pow(long long e) const {
        ModInt power = ::pow_mod(v, e < 0 ? -e : e, Modulus);
        return e < 0 ? 1 / power : power;
    }

    ModInt& operator+=(ModInt b) {
        v -= Modulus - b.v;  // v + b.v could pass 2^63
        if (v < 0) v += Modulus;
        return *this;
    }
    ModInt& operator-=(ModInt b) {
        v -= b.v;
        if (v < 0) v += Modulus;
        return *this;
    }
    ModInt& operator*=(ModInt b) {  // a product below 2^62 needs only a division by a constant
        v = Modulus <= 1LL << 31 ? v * b.v % Modulus : ::mul_mod(v, b.v, Modulus);
        return *this;
    }
    ModInt& operator/=(ModInt b) {
        b.v = ::inverse(b.v, Modulus);
        return b.v < 0 ? *this = b : *this *= b;
    }

    ModInt operator-() const { return 0 - *this; }
    friend ModInt operator+(ModInt a, ModInt b) { return a += b; }
    friend ModInt operator-(ModInt a, ModInt b) { return a -= b; }
    friend ModInt operator*(ModInt a, ModInt b) { return a *= b; }
    friend ModInt operator/(ModInt a, ModInt b) { return a /= b; }
    friend bool operator==(ModInt a, ModInt b) { return a.v == b.v; }
    friend bool operator!=(ModInt a, ModInt b) { return a.v != b.v; }
    friend std::ostream& operator<<(std::ostream& out, ModInt a) { return out << a.v; }
};
