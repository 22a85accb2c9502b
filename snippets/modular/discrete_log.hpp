#pragma once
#include <cmath>
#include <cstddef>
#include <unordered_map>
#include "snippets/euclid/gcd.hpp"
#include "snippets/modular/mul_mod.hpp"

/// Return the least x >= 0 with a^x == b (mod m), or -1 if there is none; 0^0 is 1.
///
/// Range: any a and b, m >= 1, coprime or not; memory for sqrt(m) entries. Time: O(sqrt m).
inline long long discrete_log(long long a, long long b, long long m = 1000000007) {  // {{ M }}
    long long power = 1 % m, x = 0, giant = 1;
    b = ::mul_mod(b, 1, m);
    for (; power != b && m >> x; ++x) power = ::mul_mod(power, a, m);
    if (power == b) return x;
    long long g = ::gcd(power, m);  // divides every later power too, and leaves m / g coprime to a
    if (b % g) return -1;
    m /= g;
    long long steps = (long long)std::sqrt((double)m) + 1;
    std::unordered_map<long long, long long> baby;
    baby.reserve(std::size_t(steps));
    for (long long j = 0; j < steps; ++j) {
        baby[::mul_mod(b, giant, m)] = j;
        giant = ::mul_mod(giant, a, m);
    }
    for (long long i = 0; i < steps; ++i) {
        power = ::mul_mod(power, giant, m), x += steps;
        if (baby.count(power)) return x - baby[power];  // a^x == b * a^j
    }
    return -1;
}
