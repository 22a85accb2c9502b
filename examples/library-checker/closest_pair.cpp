// Name the two closest points of each set.
// https://judge.yosupo.jp/problem/closest_pair
#include <utility>
#include <vector>
#include "snippets/geometry/closest_pair.hpp"
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/write_line.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        std::vector<std::pair<long long, long long>> points(read_int());
        for (auto& p : points) p.first = read_int(), p.second = read_int();
        auto found = closest_pair(points);
        write_line(found.i, found.j);
    }
}
