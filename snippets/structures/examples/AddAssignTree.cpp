#include <bits/stdc++.h>
#include "snippets/structures/AddAssignTree.hpp"
using namespace std;

int main() {
    AddAssignTree<> tree({3, 1, 4, 1, 5}, "sum");  // or "min", or "max"
    tree.assign(0, 2, 7);                          // 7 7 4 1 5
    tree.add(1, 4, 10);                            // 7 17 14 11 5
    cout << tree.query(0, 3) << ' ' << tree.get(3) << '\n';
}

// Output:
// 38 11
