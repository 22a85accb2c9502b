#include <bits/stdc++.h>
#include "snippets/structures/WaveletMatrix.hpp"
using namespace std;

int main() {
    WaveletMatrix<> matrix({30, 10, 40, 10, 50, 90});
    cout << matrix.kth(1, 5, 2) << '\n';  // of 10, 40, 10 and 50
    cout << matrix.rank(1, 5, 45) << ' ' << matrix.count(1, 5, 10) << '\n';
}

// Output:
// 40
// 3 2
