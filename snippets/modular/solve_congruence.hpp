#pragma once
#include "snippets/euclid/egcd.hpp"
#include "snippets/modular/mul_mod.hpp"

struct SolveCongruenceResult {
    long long x, step;
};

/// Return {x, step}: the solutions of a*x == b (mod m) are x + k*step, with x in [0, step).
/// Return {-1, 0} if there is none.
///
/// Range: any a and b, m >= 1. Time: O(log m).
inline SolveCongruenceResult solve_congruence(long long a, long long b, long long m) {
    EgcdResult e = ::egcd(a % m, m);  // a * e.x == e.g (mod m)
    if (b % e.g) return {-1, 0};
    return {::mul_mod(b / e.g, e.x, m / e.g), m / e.g};
}
