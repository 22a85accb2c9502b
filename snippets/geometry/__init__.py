"""Points, polygons, lines and circles in the plane.

Decisions on integers are exact. For real points that are almost in line, rounding may decide.

In C++, a point is a `std::pair`, `std::tuple`, `std::array`, `std::vector` or `std::complex`, or a
struct with `x` and `y`. A computed point has the fields `x` and `y`. A computed real is a
`long double`, so print it with `cout` or `%Lf`.
"""
