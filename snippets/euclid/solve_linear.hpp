#pragma once
#include <cstdlib>
#include "snippets/euclid/_int128.hpp"
#include "snippets/modular/solve_congruence.hpp"

struct SolveLinearResult {
    long long x, y, dx, dy;
    bool ok;
};

/// Return {x, y, dx, dy, ok}: the solutions of a*x + b*y == c are (x + k*dx, y + k*dy).
/// ok is false if there is none. If b != 0, then 0 <= x < dx. 0*x + 0*y == 0 gives all zeros.
///
/// Range: a, b, c > -2^63. Time: O(log min(|a|, |b|)).
inline SolveLinearResult solve_linear(long long a, long long b, long long c) {
    if (a == 0 && b == 0) return {0, 0, 0, 0, c == 0};
    if (b == 0) return c % a ? SolveLinearResult{} : SolveLinearResult{c / a, 0, 0, 1, true};
    SolveCongruenceResult s = ::solve_congruence(a, c, std::llabs(b));
    if (s.x < 0) return {};
    // x < |b|, so |y| <= max(|a|, |c|): only the product a*x needs 128 bits.
    long long y = (long long)((c - bezout::int128(a) * s.x) / b);
    return {s.x, y, s.step, -a / (b / s.step), true};
}
