#pragma once
#include "snippets/geometry/_real_point.hpp"

struct PointResult {
    bezout::LongReal x, y;
    bool ok;
};
