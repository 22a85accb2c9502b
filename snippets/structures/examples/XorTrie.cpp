#include <bits/stdc++.h>
#include "snippets/structures/XorTrie.hpp"
using namespace std;

int main() {
    XorTrie numbers({1, 4, 6});
    numbers.add(9);
    numbers.remove(4);  // with 5, the others give 4, 3 and 12
    cout << numbers.min_xor(5) << ' ' << numbers.max_xor(5) << ' ' << numbers.rank_xor(5, 10) << '\n';
}

// Output:
// 3 12 2
