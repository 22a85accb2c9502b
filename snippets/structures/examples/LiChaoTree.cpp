#include <bits/stdc++.h>
#include "snippets/structures/LiChaoTree.hpp"
using namespace std;

int main() {
    LiChaoTree<> lines(-100, 101);  // for x from -100 to 100
    lines.add(2, 0);                // 2x
    lines.add(-1, 9);               // 9 - x
    lines.add_segment(2, 4, 0, 1);  // 1, for x = 2 and x = 3
    cout << lines.query(1).value << ' ' << lines.query(3).value << ' ' << lines.query(4).value << '\n';
}

// Output:
// 2 1 5
