#pragma once
#include "snippets/euclid/_int128.hpp"

namespace bezout {
// The quotient rounded down, for b > 0.
inline int128 floor_div(int128 a, long long b) { return a / b - (a % b < 0); }
}
