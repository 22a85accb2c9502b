#pragma once

/// Return the real from left to right at which holds turns true, or right if it never does.
/// The result is too great by at most tolerance, or by one step of its type if that is more.
///
/// Range: finite left <= right; holds is false up to some point, and true from there on. The search
/// uses double, or long double if an end is one. Time: O(log((right - left) / tolerance)) calls.
template <class Left, class Right, class Holds, class Real = decltype(Left() + 0. + Right())>
Real first_true_real(Left left, Right right, Holds holds, double tolerance = 1e-12) {
    Real low = Real(left), high = Real(right);
    while (high - low > tolerance) {
        volatile Real rounded = low / 2 + high / 2;  // 32-bit compilers round only what they must store
        Real middle = rounded;
        if (middle <= low || middle >= high) break;
        if (holds(+middle)) high = middle;
        else low = middle;
    }
    return high;
}
