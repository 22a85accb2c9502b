#pragma once
#include <cassert>
#include <utility>
#include "snippets/euclid/_whole.hpp"

/// Return the first integer in [left, right) at which cost is least, or right if the range is empty.
/// For the greatest, negate the cost.
///
/// Range: 0 <= right - left <= 10^19; cost falls strictly and then never falls, as a convex
/// function does. Time: about 1.44 log2(right - left) calls (Fibonacci search).
template <class Left, class Right, class Cost>
long long ternary_search(Left left, Right right, Cost cost) {
    typedef unsigned long long Place;  // place 1 is left, and place n is right - 1
    long long start = (long long)bezout::whole(left), stop = (long long)bezout::whole(right);
    if (start >= stop) return stop;
    Place origin = Place(start) - 1, n = Place(stop) - Place(start), best = 1, rest = 1;
    assert(n <= 10000000000000000000ULL && "the range is longer than 10^19");
    while (best + rest <= n) best += rest, std::swap(best, rest);
    auto least = cost((long long)(origin + best));
    // Invariant: the answer is strictly between back and ahead, on either side of best. Their
    // distances from best are Fibonacci numbers in a row, and that of back is the lesser.
    for (Place back = 0, ahead = best + rest; ahead - best != best - back;) {
        Place other = back + ahead - best;
        auto value = other <= n ? cost((long long)(origin + other)) : least;
        if (value < least || (!(least < value) && other < best)) back = best, best = other, least = value;
        else ahead = back, back = other;
    }
    return (long long)(origin + best);
}
