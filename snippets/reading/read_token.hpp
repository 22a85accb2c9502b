#pragma once
#include <string>
#include "snippets/reading/_tokens.hpp"

/// Return the next whitespace-separated token of standard input, or "" if none is left.
/// Works in interactive problems. Mixes with read_int, but not with cin or scanf.
///
/// Range: text without NUL bytes. Time: O(length).
inline std::string read_token() {
    std::string token;
    for (char c = bezout::token_start(); c && !bezout::is_blank(c); c = bezout::next_byte())
        token += c;
    return token;
}
