#include <bits/stdc++.h>
#include "snippets/structures/XorBasis.hpp"
using namespace std;

int main() {
    XorBasis<> basis({3, 5, 6});  // the xors of subsets are 0, 3, 5 and 6
    cout << basis.size() << ' ' << basis.max_xor() << ' ' << basis.kth(2) << '\n';
    if (basis.add(8)) cout << basis.max_xor() << '\n';
}

// Output:
// 2 6 5
// 14
