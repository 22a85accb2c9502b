#pragma once
#include <cmath>
#include "snippets/geometry/_real_point.hpp"

namespace bezout {
inline LongReal real_cross(RealPoint u, RealPoint v) {  // with its exact sign
    LongReal product = u.y * v.x, rough = u.x * v.y - product;
    if (std::fabs(rough) * 1e4 >= std::fabs(product)) return rough;
    return std::fma(u.x, v.y, -product) - std::fma(u.y, v.x, -product);  // slow, but rounds no product
}
}
