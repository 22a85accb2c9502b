#include <bits/stdc++.h>
#include "snippets/structures/SparseSegmentTree.hpp"
using namespace std;

int main() {
    SparseSegmentTree<> tree(1e18, plus<long long>(), 0);
    tree.set(5, 3);
    tree.set(1e12, 4);
    cout << tree.query(0, 1e12) << ' ' << tree.total() << '\n';
    cout << tree.max_right(0, [](long long total) { return total <= 5; }) << '\n';
}

// Output:
// 3 7
// 1000000000000
