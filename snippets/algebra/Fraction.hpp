#pragma once
#include <cassert>
#include <ostream>
#include <string>
#include <type_traits>
#include <utility>
#include "snippets/euclid/_unsigned_gcd.hpp"
#include "snippets/euclid/_whole.hpp"
#include "snippets/euclid/_wide_product.hpp"
#include "snippets/euclid/_wide_quotient.hpp"

/// An exact fraction, like Python's fractions.Fraction: Fraction(6, -4) has the numerator -3 and
/// the denominator 2, and prints as -3/2. It has + - * /, their assignments and all comparisons,
/// also with integers. A cast to a real type approximates it, and one to an integer truncates it.
///
/// Range: both parts below 2^63 in size. A result that does not fit in lowest terms, a division
/// by zero, or a real that is not whole stops the program with a message. Time: O(log) a step.
struct Fraction {
    long long numerator, denominator;

    template <class A = long long, class B = long long, class = typename std::enable_if<!std::is_class<A>::value>::type>
    Fraction(A top = 0, B bottom = 1) {
        long long a = times(bezout::whole(top) + 0, 1), b = times(bezout::whole(bottom) + 0, 1);
        assert(b != 0 && "a fraction is divided by zero");
        long long g = b < 0 ? -common(a, b) : common(a, b);
        numerator = a / g, denominator = b / g;
    }
    /// Return the greatest integer that is not above it. Time: O(1).
    long long floor() const { return numerator / denominator - (numerator % denominator < 0); }
    /// Return the least integer that is not below it. Time: O(1).
    long long ceil() const { return numerator / denominator + (numerator % denominator > 0); }
    explicit operator bool() const { return numerator != 0; }
    template <class T, class = typename std::enable_if<std::is_arithmetic<T>::value>::type>
    explicit operator T() const { return std::is_integral<T>::value ? T(numerator / denominator) : T(T(numerator) / T(denominator)); }

    friend Fraction operator+(Fraction a, Fraction b) {  // the sum may need 128 bits before it cancels
        long long g = common(a.denominator, b.denominator);
        Wide u = wide(a.numerator, b.denominator / g), v = wide(b.numerator, a.denominator / g);
        Word low = u.second + v.second, high = Word(u.first + v.first + (low < u.second));
        bool negative = high >> 63;
        if (negative) high = ~high + !low, low = 0 - low;
        Word rest = low - bezout::wide_quotient(high % Word(g), low, Word(g)) * Word(g);
        Word cancelled = bezout::unsigned_gcd(rest, Word(g));
        Word top = high < cancelled ? bezout::wide_quotient(high, low, cancelled) : ~0ULL;
        a.numerator = times(top, negative ? -1 : 1);
        a.denominator = times(a.denominator / g, b.denominator / (long long)cancelled);
        return a;
    }
    friend Fraction operator*(Fraction a, Fraction b) {
        long long g = common(a.numerator, b.denominator), h = common(b.numerator, a.denominator);
        a.numerator = times(a.numerator / g, b.numerator / h);
        a.denominator = times(a.denominator / h, b.denominator / g);
        return a;
    }
    friend Fraction operator+(Fraction a) { return a; }
    friend Fraction operator-(Fraction a) { return a.numerator = -a.numerator, a; }
    friend Fraction operator-(Fraction a, Fraction b) { return a + -b; }
    friend Fraction operator/(Fraction a, Fraction b) { return a * Fraction(b.denominator, b.numerator); }
    friend Fraction abs(Fraction a) { return a.numerator < 0 ? -a : a; }
    Fraction& operator+=(Fraction b) { return *this = *this + b; }
    Fraction& operator-=(Fraction b) { return *this = *this - b; }
    Fraction& operator*=(Fraction b) { return *this = *this * b; }
    Fraction& operator/=(Fraction b) { return *this = *this / b; }
    friend bool operator==(Fraction a, Fraction b) { return a.numerator == b.numerator && a.denominator == b.denominator; }
    friend bool operator<(Fraction a, Fraction b) { return wide(a.numerator, b.denominator) < wide(b.numerator, a.denominator); }
    friend bool operator!=(Fraction a, Fraction b) { return !(a == b); }
    friend bool operator>(Fraction a, Fraction b) { return b < a; }
    friend bool operator<=(Fraction a, Fraction b) { return !(b < a); }
    friend bool operator>=(Fraction a, Fraction b) { return !(a < b); }
    friend std::ostream& operator<<(std::ostream& out, Fraction a) {
        return out << std::to_string(a.numerator) + (a.denominator > 1 ? "/" + std::to_string(a.denominator) : "");
    }

private:
    typedef unsigned long long Word;
    typedef std::pair<long long, Word> Wide;  // the halves of a signed 128-bit number
    static Wide wide(long long a, long long positive) {
        bezout::WideProduct product((Word)a, (Word)positive);
        return Wide((long long)(product.high - Word(a < 0 ? positive : 0)), product.low);
    }
    static long long common(long long a, long long b) {
        return (long long)bezout::unsigned_gcd(bezout::magnitude(a), bezout::magnitude(b));
    }
    template <class T> static long long times(T a, long long b) {
        long long product;
        if (__builtin_mul_overflow(a, b, &product) || Word(product) == 1ULL << 63)
            assert(false && "a fraction's numerator and denominator must fit a long long");
        return product;
    }
};
