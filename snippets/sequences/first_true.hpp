#pragma once
#include "snippets/euclid/_whole.hpp"

/// Return the least integer in [left, right) for which holds is true, or right if there is none.
/// This is binary search. For the last x that passes a test, take the first that fails it, less 1.
///
/// Range: left <= right, any long long; holds is false up to some point, and true from there on.
/// Time: O(log(right - left)) calls.
template <class Left, class Right, class Holds>
long long first_true(Left left, Right right, Holds holds) {
    long long low = (long long)bezout::whole(left), high = (long long)bezout::whole(right);
    while (low < high) {  // invariant: the answer is from low to high
        long long middle = (low & high) + ((low ^ high) >> 1);  // their mean, without overflow
        if (holds(+middle)) high = middle;
        else low = middle + 1;
    }
    return low;
}
