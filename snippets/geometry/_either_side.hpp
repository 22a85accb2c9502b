#pragma once
#include <vector>
#include "snippets/geometry/_real_point.hpp"

namespace bezout {
inline std::vector<RealPoint> either_side(RealPoint middle, RealPoint direction, LongReal steps) {
    if (steps == 0) return std::vector<RealPoint>(1, middle);
    return {middle - direction * steps, middle + direction * steps};
}
}
