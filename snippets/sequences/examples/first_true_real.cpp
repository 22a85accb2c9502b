#include <bits/stdc++.h>
#include "snippets/sequences/first_true_real.hpp"
using namespace std;

int main() {
    double root = first_true_real(0, 2, [](double x) { return x * x >= 2; });
    cout << fixed << setprecision(9) << root << '\n';
}

// Output:
// 1.414213562
