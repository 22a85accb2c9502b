// Name the two furthest points of each set.
// https://judge.yosupo.jp/problem/furthest_pair
#include <utility>
#include <vector>
#include "snippets/geometry/furthest_pair.hpp"
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/write_line.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        std::vector<std::pair<long long, long long>> points(read_int());
        for (auto& p : points) p.first = read_int(), p.second = read_int();
        auto found = furthest_pair(points);
        write_line(found.i, found.j);
    }
}
