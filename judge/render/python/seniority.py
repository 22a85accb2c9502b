"""Which routines `from snippets import *` binds over a name that a program gets elsewhere.

A new routine must never change an old program, so it gives way to any other meaning of its name.
The routines of earlier releases keep the claim that they had then, for the same reason.
"""

from __future__ import annotations

from judge.render.kit import Kit

# These are bound whatever else the file does.
_FIRST = """
    BinomialMod BinomialPrime M count_linear crt discrete_log divisors egcd egcd_binary
    egcd_recursive factor floor_sum garner gcd gcd_binary inverse inverse_batch inverse_euler
    inverse_fermat inverse_table is_prime lcm min_cost_linear mul_mod pow_mod primitive_root
    rational_approximation read_int read_token sieve solve_congruence solve_linear sqrt_mod totient
"""
# These give way only in the file that has the kit's `*`, and only to a binding that we can see.
_SECOND = """
    DisjointSets FenwickTree HeavyLight LazySegmentTree LowestCommonAncestor RollingHash SegmentTree
    SortedMultiset SparseTable SternBrocot bellman_ford bipartite_matching bridges convex_hull
    convolution convolution_exact count_primes count_squarefree cut_vertices determinant dijkstra
    find_recurrence floor_quotients gaussian_gcd kth_root kth_root_mod lcp_array manacher
    matrix_inverse matrix_power matrix_product matrix_rank max_flow min_cost_flow min_mod_linear
    mobius_table multiplicative_sum power_tower prefix_function recurrence_term segments_intersect
    smallest_factor_table solve_system sort_by_angle spanning_tree strong_components suffix_array
    topological_order totient_sum totient_table two_sat two_squares z_function
"""
_ALWAYS_BOUND = frozenset(_FIRST.split())
_SENIOR = _ALWAYS_BOUND.union(_SECOND.split())


def gives_way(routine: str, kit: Kit) -> bool:
    """Tell whether it yields to a name that the file with the kit's `*` is seen to bind."""
    return routine not in _ALWAYS_BOUND and kit.is_installed(kit.by_name[routine])


def is_junior(routine: str, kit: Kit) -> bool:
    """Tell whether it also yields when a module passes it on, and to a `*` that we cannot read."""
    return routine not in _SENIOR and kit.is_installed(kit.by_name[routine])
