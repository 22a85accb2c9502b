#pragma once

struct EgcdResult {
    long long g, x, y;
};
