#include <bits/stdc++.h>
#include "snippets/structures/RollbackDisjointSets.hpp"
using namespace std;

int main() {
    RollbackDisjointSets sets(5);
    sets.merge(0, 1);
    long long state = sets.snapshot();
    sets.merge(1, 2);
    sets.merge(3, 4);
    cout << sets.size(0) << ' ' << sets.count() << '\n';
    sets.rollback(state);
    cout << sets.size(0) << ' ' << sets.count() << '\n';
}

// Output:
// 3 2
// 2 4
