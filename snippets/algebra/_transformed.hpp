#pragma once
#include <utility>
#include <vector>
#include "snippets/algebra/_ring.hpp"

namespace bezout {
inline bool inverts(long long flag) {
    return insist(flag == 0 || flag == 1, "invert must be true or false; the modulus comes after it"), flag;
}
template <class R> std::vector<R> as_results(std::vector<long long>& a, R*) { return std::vector<R>(a.begin(), a.end()); }
inline std::vector<long long> as_results(std::vector<long long>& a, long long*) { return std::move(a); }
}
