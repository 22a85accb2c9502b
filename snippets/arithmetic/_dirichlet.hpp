#pragma once
#include <vector>
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/arithmetic/_quotient_sums.hpp"

namespace bezout {
struct Dirichlet : QuotientSums {
    using QuotientSums::QuotientSums;
    template <class T> Table table(const std::vector<T>& sums) const {
        insist((long long)sums.size() + 1 == size, "there must be one sum for each of floor_quotients(n)");
        Table t(1);
        for (long long v : bezout::reduced(sums, m)) t.push_back(v);
        return t;
    }
    // The sum up to n / z takes f(x) g(y) for each x*y*z <= n. Only the two smallest of the three
    // numbers are tried, as a <= b: the greatest then runs up to n / (a*b).
    Table product(const Table& f, const Table& g) const {
        Table steps(size + 1), sums(size);  // a step adds to all later sums
        for (long long a = 1; a * a * a <= n; a++)
            for (long long b = a, fa = f[a] - f[a - 1], ga = g[a] - g[a - 1]; a * b * b <= n; b++) {
                long long fb = f[b] - f[b - 1], gb = g[b] - g[b - 1], i = at_quotient(a * b);
                long long f_above = f[i] - f[b], g_above = g[i] - g[b];
                long long pairs = times(fa, gb, a < b ? fb : 0, ga);  // z is the greatest
                add(steps[size - i], pairs), steps[size - b + 1] = difference_mod(steps[size - b + 1], pairs, m);
                add(sums[size - b], times(fa, g_above, ga, f_above));  // z is b
                if (a < b) add(sums[size - a], times(fb, g_above + gb, gb, f_above));  // z is a
            }
        for (long long i = 1; i < size; i++) add(steps[i], steps[i - 1]), add(sums[i], steps[i]);
        return sums;
    }
};
}
