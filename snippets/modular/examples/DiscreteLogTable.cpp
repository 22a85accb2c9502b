#include <bits/stdc++.h>
#include "snippets/modular/DiscreteLogTable.hpp"
using namespace std;

int main() {
    DiscreteLogTable table(2, 13);  // the powers of 2 modulo 13 are 1, 2, 4, 8, 3, 6, 12...
    cout << table.log(3) << ' ' << table.log(-1) << ' ' << table.log(0) << '\n';
}

// Output:
// 4 6 -1
