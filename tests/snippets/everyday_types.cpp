// Calls as contestants write them. Each line of output starts with what it shows.
// With an argument, the program makes one call that must stop it.
#include <bits/stdc++.h>
using namespace std;

struct Spot {
    double x, y;
};
long long hundredths(long double real) { return llround(real * 100); }

HashMap<> memo;
long long fibonacci(long long n) {  // the reference must last while the map grows
    long long& known = memo[n];
    if (!known) known = n < 3 ? 1 : fibonacci(n - 1) + fibonacci(n - 2);
    return known;
}

void refused(const string& call) {
    auto any = [](long long) { return true; };
    if (call == "fraction as an end") first_true(0, 1.5, any);
    if (call == "too long a range") ternary_search(LLONG_MIN, LLONG_MAX, any);
    if (call == "ragged grid") PrefixSums2D<>({{1, 2}, {3}});
    if (call == "real grid") PrefixSums2D<>(vector<vector<double>>{{0.5}});
    if (call == "real item") SlidingWindow<>().push(0.5);
    if (call == "empty window") SlidingWindow<>().total();
    if (call == "successor") Doubling(vector<int>{1, 2});
    if (call == "backwards") Doubling(vector<int>{0}).jump(0, -1);
    if (call == "two sizes") DynamicBitset(3) | DynamicBitset(4);
    if (call == "bit n") DynamicBitset(3).set(3);
    if (call == "far apart") furthest_pair({{0, 0}, {4000000000, 0}});
    if (call == "real in braces") cross_product({0.5, 0}, {0, 1});
    if (call == "no line") circle_line_intersection({0, 0}, 1, {2, 2}, {2, 2});
}

int main(int count, char** words) {
    if (count > 1) return refused(words[1]), 0;
    vector<int> big(3, 2000000000);
    vector<double> reals = {0.5, 0.25, 0.75};
    vector<string> texts = {"b", "a", "b"};
    vector<bool> bits = {true, false, true};
    write_line();
    write_line("integers", 0, -7, LLONG_MIN, ULLONG_MAX, short(-3), true, __int128_t(__uint128_t(1) << 127));
    write_line(string("texts"), 'c', "", texts, vector<int>(), bits, set<int>{2, 1}, ModInt<7>(-1));
    printf("printf ");
    cout << "cout ";
    write_line("mix");
    write_line("sums", prefix_sums(big), prefix_sums(bits), prefix_sums(vector<ModInt<7>>{5, 4}),
               hundredths(prefix_sums(reals)[2]), hundredths(prefix_sums(vector<float>{1e8f, 1})[2]));
    int cells[2][2] = {{INT_MAX, INT_MAX}, {1, 1}};
    write_line("grids", PrefixSums2D(cells).sum(0, 0, 2, 2), PrefixSums2D(vector{bits, bits}).sum(0, 0, 2, 3),
               hundredths(PrefixSums2D(vector{reals, reals}).sum(0, 1, 2, 2)));
    write_line("orders", coordinate_compression(texts).distinct, coordinate_compression(reals).ranks,
               count_inversions(string("cab")), count_inversions(bits), longest_increasing_subsequence(reals).size());
    write_line("ends", first_true(0, big.size(), [](int i) { return i > 1; }),
               first_true(0, 1e18, [](long long x) { return x > 999999999999999998; }),
               first_true_real(0, 1e18L, [](long double x) { return x >= 1e17L + 1; }) == 1e17L + 1);
    SlidingWindow<> least;
    SlidingWindow total(plus<>{});
    for (int value : {2000000000, 1999999999}) least.push(value), total.push(value);
    write_line("windows", least.total(), total.total());
    HashMap<pair<int, int>, string> by_pair;
    HashMap<tuple<int, string, vector<char>>, int> by_tuple;
    by_pair[{1, 2}] = "a", by_pair[{2, 1}] = "b", by_tuple[{1, "x", {'y'}}] = 4;
    write_line("maps", by_pair[{1, 2}], by_pair.size(), as_const(by_tuple).find({1, "x", {'y'}})->second,
               by_tuple.count({1, "x", {}}), fibonacci(90));
    HashMap<> copied = memo, taken = move(copied);
    copied[1] = 7;
    write_line("moved", copied.size(), taken.size(), memo.size());
    DynamicBitset marks(3);
    marks[0] = 1, marks[0] = ~marks[0], marks[1] = ~marks[0], marks[2].flip();
    write_line("bits", marks.test(0), marks.test(1), marks.test(2));
    memo.clear();
    write_line("cleared", memo.empty(), memo.count(90));
    vector<Spot> spots = {{0, 0}, {1.5, 0}, {0, 0.5}};
    vector<array<int, 2>> corners = {{0, 0}, {2000000000, 0}, {0, 2000000000}};
    write_line("polygons", hundredths(twice_area(spots)), twice_area(corners), point_in_polygon({0.5, 0.25}, corners),
               point_in_polygon(corners[0], spots), hundredths(cross_product(spots[1], corners[0], spots[2])));
    write_line("pairs", hundredths(closest_pair(spots).squared_distance), hundredths(furthest_pair(spots).squared_distance),
               closest_pair(corners).squared_distance, closest_pair({{0, 0}, {9, 9}, {1, 0}}).j);
    auto center = circumcenter(spots[0], make_pair(1.5, 0), make_tuple(0, 0.5));
    write_line("points", hundredths(center.x), hundredths(segment_distance(center, corners[0], corners[1])));
    vector<complex<long long>> turns = {{0, 0}, {4, 0}, {0, 3}};
    write_line("complex", cross_product(turns[1], turns[2]), twice_area(turns), closest_pair(turns).squared_distance,
               hundredths(segment_distance(complex<double>(1, 0.5), turns[0], turns[1])));
}
