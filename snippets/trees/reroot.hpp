#pragma once
#include <cassert>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>
#include "snippets/trees/_own_parent.hpp"
#include "snippets/trees/_rooted.hpp"

namespace bezout {
template <class T, class Given>
auto is_held(const Given& given, bool) -> typename std::enable_if<std::is_integral<T>::value && std::is_arithmetic<Given>::value, bool>::type {
    return (long double)T(given) == (long double)given;
}
template <class T, class Given>
bool is_held(const Given&, ...) { return true; }
}  // namespace bezout

/// Return, for each vertex, the value of its whole tree when that hangs from it (rerooting).
/// The subtree of v has the value finish(merged, v), where merged is op over its branches, or
/// identity if it has none. A child's branch has the value lift(its subtree's value, e, child),
/// for the edge e to it. The values have the widest type that the three functions return.
///
/// Range: 0 <= n < 2^31; the edges (u, v) form a forest; op is associative and commutative.
/// Time: O(n) calls.
template <class Edge = std::array<long long, 2>, class Op, class Identity, class Lift, class Finish,
          class Subtree = decltype(std::declval<Finish>()(std::declval<Identity&>(), 0LL)),
          class Branch = decltype(std::declval<Lift>()(std::declval<Subtree&>(), 0LL, 0LL)),
          class Merged = decltype(std::declval<Op>()(std::declval<Branch&>(), std::declval<Branch&>())),
          class T = typename std::common_type<Subtree, Branch, Merged>::type>
std::vector<T> reroot(long long n, const std::vector<Edge>& edges, Op op, Identity identity, Lift lift, Finish finish) {
    assert(bezout::is_held<T>(identity, true) && "the identity does not fit the type that the functions return");
    bezout::Rooted tree(n, edges, bezout::own_parent(edges));
    // Going up, merged[v] gathers v's children, and siblings[v] notes those that came before v.
    std::vector<T> merged(tree.order.size(), T(identity)), siblings = merged, branch = merged;
    auto branch_of = [&](T value, long long v, long long e) -> T {
        value = finish(value, v);
        return lift(value, e, v);
    };
    for (std::size_t k = merged.size(); k--;) {
        unsigned v = tree.order[k], above = tree.parent[v];
        if (above == v) continue;
        branch[v] = branch_of(merged[v], v, tree.entry[v]), siblings[v] = merged[above];
        merged[above] = op(merged[above], branch[v]);
    }
    // Going down, it gathers the branch above v, and then the children in the opposite order.
    merged.assign(merged.size(), T(identity));
    for (unsigned v : tree.order) {
        unsigned above = tree.parent[v];
        if (above == v) continue;
        merged[v] = branch_of(op(merged[above], siblings[v]), above, tree.entry[v]);
        merged[above] = op(merged[above], branch[v]);
    }
    for (unsigned v = 0; v < n; ++v) merged[v] = finish(merged[v], 0LL + v);
    return merged;
}
