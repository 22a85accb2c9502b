"""Polynomials, power series, transforms, matrices and linear recurrences.

The five transforms, such as `subset_transform`, are exact unless you give them a modulus.

Some arguments stop the program with a message: a negative exponent in `matrix_power` or
`recurrence_term`, a series whose constant term does not suit, and repeated points in `interpolate`.

In Python, `matrix_product`, `matrix_power` and `convolution_exact` also take fractions, and then
compute with reals.

In C++, the routines take vectors of `ModInt`, or of any type with `mod()` and `val()`, such as
AtCoder Library's. They use that type's modulus and return that type. Another modulus throws
`std::invalid_argument`.
"""
