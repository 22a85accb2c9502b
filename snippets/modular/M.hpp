#pragma once

/// The modulus: 1000000007, or the value given by `--set M=...` or the problem's `vars`.
///
/// Range: 1 <= M < 2^63. Time: O(1).
constexpr long long M = 1000000007;  // {{ M }}
