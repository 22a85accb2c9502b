// Set and read items of an endless array, at keys that are chosen to collide.
// https://judge.yosupo.jp/problem/associative_array
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/write_line.hpp"
#include "snippets/structures/HashMap.hpp"

int main() {
    HashMap<> items;
    for (long long queries = read_int(); queries > 0; --queries) {
        long long kind = read_int(), key = read_int();
        if (kind == 0) items[key] = read_int();
        else write_line(items[key]);
    }
}
