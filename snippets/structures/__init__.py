"""Data structures.

In C++ they take any container. From C++17, the items' type is deduced wide enough for both the
values and the identity. Storing what an integer type cannot hold, such as 0.5, stops the program
with a message. Where one value may be missing, as in `floor`, the result is `{value, ok}`.

Two more rules hold in C++ for the segment trees and `ImplicitTreap`.

With `int` values and the identity `0` they hold `int`, so give `0LL` for sums. An overflow in
`plus<>()` stops the program with a message; inside a function of your own, it goes unnoticed.

The identity, like `no_change`, is a value or a function that returns it. One beyond the range of
the items, or of the operation's result, becomes that range's end. A real one, such as `1e18`,
leaves integer values integers: for reals, write `SegmentTree<double>`.
"""
