#pragma once
#include <cstdio>

namespace bezout {
// The next byte of standard input, or 0 at its end. fgets stops at a line's end, where fread
// would wait for input that an interactor has not sent.
inline char next_byte() {
    static char line[1 << 16], *at = line;
    if (!*at) {
        if (!std::fgets(line, sizeof line, stdin)) return 0;
        at = line;
    }
    return *at++;
}

inline bool is_blank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

inline char token_start() {
    char c = next_byte();
    while (is_blank(c)) c = next_byte();
    return c;
}
}  // namespace bezout
