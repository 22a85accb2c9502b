// The twin of query_structures_driver.py. The test puts the kit's includes and wire.hpp above it.
#include <string>

typedef std::vector<long long> Row;
struct Fold {
    long long length, sum, moment;
};
Fold join(Fold s, Fold t) { return {s.length + t.length, s.sum + t.sum, s.moment + t.moment + s.length * t.sum}; }
Fold leaf(long long value) { return {1, value, 0}; }
long long plain(long long value) { return value; }

Row row(long long value) { return {value}; }
Row row(Row values) { return values; }
Row row(Fold s) { return {s.length, s.sum, s.moment}; }
Row row(std::vector<Fold> folds) {
    Row flat;
    for (Fold s : folds) flat.insert(flat.end(), {s.length, s.sum, s.moment});
    return flat;
}
template <class Result>
auto row(Result result) -> decltype(Row{result.value}) { return result.ok ? Row{result.value} : Row(); }

std::string word;
Row args;
WIRE bool is(const char* name) { return word == name; }

// Answer the line in hand, and read the next. Return whether that calls a method.
WIRE bool answered(const Row& answer) {
    wire::show(answer), std::puts("");
    char next[32];
    if (std::scanf("%31s", next) != 1) std::exit(0);
    word = next, args = wire::numbers();
    return next[0] >= 'a';
}

#define STEPS for (Row result; answered(result);)
#define ASK(method, arguments) if (is(#method)) result = row(made.method arguments)
#define DO(method, arguments) if (is(#method)) made.method arguments, result.clear()

template <class Sorted>
void sorted() {
    Sorted made(args);
    STEPS {
        DO(add, (args[0]));
        ASK(remove, (args[0]));
        ASK(floor, (args[0]));
        ASK(ceiling, (args[0]));
        ASK(lower, (args[0]));
        ASK(higher, (args[0]));
        ASK(rank, (args[0]));
        ASK(size, ());
    }
}

template <class Treap, class Item>
void treap(Treap made, Item (*item)(long long)) {
    STEPS {
        ASK(get, (args[0]));
        DO(set, (args[0], item(args[1])));
        DO(insert, (args[0], item(args[1])));
        ASK(pop, (args[0]));
        DO(reverse, (args[0], args[1]));
        DO(rotate, (args[0], args[1], args[2]));
        ASK(query, (args[0], args[1]));
        ASK(values, ());
        ASK(size, ());
    }
}

void folding_treap() {
    std::vector<Fold> leaves;
    for (long long value : args) leaves.push_back(leaf(value));
    treap(ImplicitTreap<Fold>(leaves, join, {0, 0, 0}), leaf);
}

void weighted_sets() {
    WeightedDisjointSets<> made(args[0], args[1]);
    STEPS {
        ASK(merge, (args[0], args[1], args[2]));
        ASK(difference, (args[0], args[1]));
        ASK(same, (args[0], args[1]));
        ASK(size, (args[0]));
    }
}

void rollback_sets() {
    RollbackDisjointSets made(args[0]);
    STEPS {
        ASK(merge, (args[0], args[1]));
        ASK(same, (args[0], args[1]));
        ASK(size, (args[0]));
        ASK(count, ());
        ASK(snapshot, ());
        DO(rollback, (args[0]));
    }
}

void trie() {
    Trie made;
    STEPS {
        ASK(add, (args));
        ASK(remove, (args));
        ASK(count, (args));
        ASK(count_prefix, (args));
        ASK(child, (args[0], args[1]));
        ASK(count_at, (args[0]));
        ASK(count_under, (args[0]));
    }
}

void xor_trie() {
    XorTrie made(args);
    STEPS {
        DO(add, (args[0]));
        ASK(remove, (args[0]));
        ASK(count, (args[0]));
        ASK(min_xor, (args[0]));
        ASK(max_xor, (args[0]));
        ASK(kth_xor, (args[0], args[1]));
        ASK(rank_xor, (args[0], args[1]));
        ASK(size, ());
    }
}

void xor_basis() {
    XorBasis<> made(args);
    STEPS {
        ASK(add, (args[0]));
        ASK(contains, (args[0]));
        ASK(min_xor, (args[0]));
        ASK(max_xor, (args[0]));
        ASK(kth, (args[0]));
        ASK(intersection, (XorBasis<>(args)).vectors());
        ASK(vectors, ());
        ASK(size, ());
    }
}

void li_chao_tree() {
    LiChaoTree<> made(args[0], args[1], args[2]);
    STEPS {
        DO(add, (args[0], args[1]));
        DO(add_segment, (args[0], args[1], args[2], args[3]));
        ASK(query, (args[0]));
    }
}

void wavelet_matrix() {
    WaveletMatrix<> made(args);
    STEPS {
        ASK(kth, (args[0], args[1], args[2]));
        ASK(rank, (args[0], args[1], args[2]));
        ASK(upper_rank, (args[0], args[1], args[2]));
        ASK(count, (args[0], args[1], args[2]));
        if (!is("mo_order")) continue;
        std::vector<std::pair<long long, long long>> ranges;
        for (std::size_t i = 0; i < args.size(); i += 2) ranges.emplace_back(args[i], args[i + 1]);
        result = mo_order(ranges);
    }
}

void sparse_tree() {
    SparseSegmentTree<Fold> made(args[0], join, {0, 0, 0});
    auto light = [](Fold s) { return s.sum + s.moment <= args[1]; };
    STEPS {
        ASK(get, (args[0]));
        DO(set, (args[0], leaf(args[1])));
        ASK(query, (args[0], args[1]));
        ASK(total, ());
        ASK(max_right, (args[0], light));
        ASK(min_left, (args[0], light));
    }
}

void add_assign_tree(const char* fold) {
    AddAssignTree<> made(args, fold);
    STEPS {
        DO(add, (args[0], args[1], args[2]));
        DO(assign, (args[0], args[1], args[2]));
        ASK(query, (args[0], args[1]));
        ASK(get, (args[0]));
    }
}

int main() {
    char first[32];
    if (std::scanf("%31s", first) != 1) return 1;
    for (word = first, args = wire::numbers();;) {
        if (is("SortedMultiset")) sorted<SortedMultiset<>>();
        else if (is("SortedSet")) sorted<SortedSet<>>();
        else if (is("PlainTreap")) treap(ImplicitTreap<>(args), plain);
        else if (is("FoldingTreap")) folding_treap();
        else if (is("WeightedDisjointSets")) weighted_sets();
        else if (is("RollbackDisjointSets")) rollback_sets();
        else if (is("Trie")) trie();
        else if (is("XorTrie")) xor_trie();
        else if (is("XorBasis")) xor_basis();
        else if (is("LiChaoTree")) li_chao_tree();
        else if (is("WaveletMatrix")) wavelet_matrix();
        else if (is("SparseSegmentTree")) sparse_tree();
        else if (is("SumTree")) add_assign_tree("sum");
        else if (is("MinTree")) add_assign_tree("min");
        else if (is("MaxTree")) add_assign_tree("max");
        else return 1;
    }
}
