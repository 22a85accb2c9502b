"""Arithmetic modulo a number.

For a negative exponent, `pow_mod` and `ModInt`'s `pow` raise the inverse, and give -1 if there is
none. In C++, the residues of `crt` need an integer type.

`ModInt` has the interface of AtCoder Library's `static_modint`, without aliases such as
`modint998244353`, which would clash. `DynamicModInt` has that of `dynamic_modint`, but its `val()`
and `mod()` are `long long`, and its modulus starts as the kit's default. A fraction never becomes a
residue: `ModInt<>(10) * 0.5` stops the program with a message.
"""
