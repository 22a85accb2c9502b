// Keep a queue of linear functions, and apply them all in turn to a number.
// https://judge.yosupo.jp/problem/queue_operate_all_composite
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/write_line.hpp"
#include "snippets/sequences/SlidingWindow.hpp"

int main() {
    const long long p = 998244353;
    struct Line {
        long long a, b;
    };
    SlidingWindow<Line> window([](Line f, Line g) { return Line{f.a * g.a % p, (f.b * g.a + g.b) % p}; });
    for (long long queries = read_int(); queries > 0; --queries) {
        long long kind = read_int();
        if (kind == 0) {
            window.push({read_int(), read_int()});
        } else if (kind == 1) {
            window.pop();
        } else {
            Line all = window.size() ? window.total() : Line{1, 0};
            write_line((all.a * read_int() + all.b) % p);
        }
    }
}
