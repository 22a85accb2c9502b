#pragma once
#include <cmath>

/// Return a real from left to right at which cost is least, to within tolerance. For the greatest,
/// negate the cost. A smooth cost is so flat there that only about half of the place's digits are
/// right, though nearly all of the cost's are.
///
/// Range: finite left <= right; cost falls strictly and then never falls, as a convex function
/// does. The search uses double, or long double if an end is one.
/// Time: about 1.44 log2((right - left) / tolerance) calls (golden-section search).
template <class Left, class Right, class Cost, class Real = decltype(Left() + 0. + Right())>
Real ternary_search_real(Left left, Right right, Cost cost, double tolerance = 1e-12) {
    const double golden = 0.3819660112501051;  // (3 - sqrt 5) / 2
    Real back = Real(left), best = back + golden * (Real(right) - back), ahead = Real(right);
    auto least = cost(+best);
    // Invariant: the answer is between back and ahead, and best is closer to back. The steps are
    // counted because 32-bit compilers round unevenly; no range of doubles needs more.
    for (long long steps = 0; steps < 3100 && std::fabs(ahead - back) > tolerance; ++steps) {
        Real other = best + golden * (ahead - best);
        if (other == best) break;
        auto value = cost(+other);
        if (value < least || (!(least < value) && other < best)) back = best, best = other, least = value;
        else ahead = back, back = other;
    }
    return best;
}
