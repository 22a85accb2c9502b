#pragma once
#include <array>
#include <tuple>
#include <type_traits>
#include <utility>

namespace bezout {
typedef decltype(1.L) LongReal;  // long double, whatever a macro makes of those words
template <class X, class Y, class T = typename std::conditional<
    std::is_floating_point<decltype(X() + Y())>::value, LongReal, long long>::type>
std::pair<T, T> wide_pair(X a, Y b) { return {T(a), T(b)}; }
template <class Point>  // a pair, a tuple or an array; else a struct with x and y, a vector or a complex
auto xy(const Point& p, signed) -> decltype(wide_pair(std::get<0>(p), std::get<1>(p))) {
    return wide_pair(std::get<0>(p), std::get<1>(p));
}
template <class Point>
auto xy(const Point& p, long) -> decltype(wide_pair(p.x, p.y)) { return wide_pair(p.x, p.y); }
template <class Point>
auto xy(const Point& p, ...) -> decltype(wide_pair(p[0], p[1])) { return wide_pair(p[0], p[1]); }
template <class Point>
auto xy(const Point& p, ...) -> decltype(wide_pair(p.real(), p.imag())) { return wide_pair(p.real(), p.imag()); }

inline long long cross_sign(long long a, long long b, long long c, long long d) {  // of a*b - c*d
#ifdef __SIZEOF_INT128__
    __int128_t first = __int128_t(a) * b, second = __int128_t(c) * d;
#else
    auto product = [](long long u, long long v) {  // as its two halves
        long long middle = (u >> 32) * unsigned(v) + (long long)(1ULL * unsigned(u) * unsigned(v) >> 32);
        long long carry = ((v >> 32) * unsigned(u) + unsigned(middle)) >> 32;
        return std::make_pair((u >> 32) * (v >> 32) + (middle >> 32) + carry, 1ULL * u * v);
    };
    auto first = product(a, b), second = product(c, d);
#endif
    return (first > second) - (first < second);
}
inline long long cross_sign(LongReal a, LongReal b, LongReal c, LongReal d) {
    LongReal first = a * b, second = c * d;  // if they round alike, what was lost decides
    if (first == second) first = __builtin_fmal(a, b, -first), second = __builtin_fmal(c, d, -second);
    return (first > second) - (first < second);
}
template <class T>  // 1 if c is on the left of the line from a to b, -1 if on its right, else 0
long long orientation(std::pair<T, T> a, std::pair<T, T> b, std::pair<T, T> c) {
    return cross_sign(b.first - a.first, c.second - a.second, b.second - a.second, c.first - a.first);
}
}
