// Add a million pairs of numbers.
// https://judge.yosupo.jp/problem/many_aplusb
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/write_line.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) write_line(read_int() + read_int());
}
