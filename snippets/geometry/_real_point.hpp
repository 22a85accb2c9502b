#pragma once
#include <array>
#include <tuple>
#include <utility>
#include <vector>

namespace bezout {
typedef decltype(1.L) LongReal;  // long double, whatever a macro makes of those words
struct RealPoint {  // from two numbers in braces, a struct with x and y, a complex, a vector, a pair, a tuple or an array
    LongReal x, y;
    template <class A, class B>
    RealPoint(A a, B b) : x(LongReal(a)), y(LongReal(b)) {}
    template <class Point, class = decltype(std::declval<Point>().x)>
    RealPoint(const Point& p) : RealPoint(p.x, p.y) {}
    template <class Point, class = decltype(std::declval<Point>().imag()), class = void>
    RealPoint(const Point& p) : RealPoint(p.real(), p.imag()) {}
    template <class T>
    RealPoint(const std::vector<T>& p) : RealPoint(p.at(0), p.at(1)) {}
    template <class Point, class = decltype(std::get<1>(std::declval<Point>())), class... None>
    RealPoint(const Point& p, None...) : RealPoint(std::get<0>(p), std::get<1>(p)) {}
    RealPoint operator+(RealPoint p) const { return {x + p.x, y + p.y}; }
    RealPoint operator-(RealPoint p) const { return {x - p.x, y - p.y}; }
    RealPoint operator*(LongReal k) const { return {x * k, y * k}; }
    RealPoint turned() const { return {-y, x}; }  // a quarter turn counterclockwise
    LongReal dot(RealPoint p) const { return x * p.x + y * p.y; }
};
}
