#pragma once
#include <cstddef>
#include <type_traits>
#include <vector>
#include "snippets/graphs/_weight.hpp"
#include "snippets/trees/LowestCommonAncestor.hpp"
#include "snippets/trees/_rooted.hpp"

/// Distances in a tree or forest of undirected edges (u, v, weight), each in constant time.
/// T holds the sums: before C++17, write WeightedTree<> for integers and WeightedTree<double> for
/// reals. The roots are as in LowestCommonAncestor.
///
/// Range: 1 <= n < 2^31; weights of either sign; the length of each path fits T.
/// Time: O(n log n) to build.
template <class T = long long>
class WeightedTree {
    LowestCommonAncestor ancestors;
    std::vector<T> depths;

public:
    /// Hang the tree from root.
    /// Time: O(n log n).
    template <class Edge = std::array<long long, 3>>
    WeightedTree(long long n, const std::vector<Edge>& edges, long long root = 0)
        : ancestors(n, edges, root), depths(std::size_t(n)) {
        static_assert(std::is_same<decltype(T() + bezout::field<2>(edges[0])), T>::value ||
                          std::is_same<bezout::Weight<2, Edge>, T>::value,
                      "T cannot hold these weights: for reals, write WeightedTree<double>");
        bezout::Rooted tree(n, edges, root);
        for (unsigned v : tree.order)
            if (tree.parent[v] != v) depths[v] = depths[tree.parent[v]] + T(bezout::field<2>(edges[tree.entry[v]]));
    }

    /// Return the deepest vertex that has both u and v in its subtree, or -1 if there is none.
    /// Range: 0 <= u, v < n. Time: O(1).
    long long lca(long long u, long long v) const { return ancestors.lca(u, v); }

    /// Return the sum of the weights between u and v, or -1 if they are in different trees.
    /// Where weights are negative, tell the two apart with lca.
    /// Range: 0 <= u, v < n. Time: O(1).
    T distance(long long u, long long v) const {
        long long top = lca(u, v);
        return top < 0 ? T(-1) : (depth(u) - depth(top)) + (depth(v) - depth(top));
    }

    /// Return the sum of the weights between v and its root.
    /// Range: 0 <= v < n. Time: O(1).
    T depth(long long v) const { return depths[std::size_t(v)]; }
};

#ifdef __cpp_deduction_guides
template <class Edge>
WeightedTree(long long, const std::vector<Edge>&, long long = 0) -> WeightedTree<bezout::Weight<2, Edge>>;
#endif
