#include <bits/stdc++.h>
#include "snippets/algebra/Fraction.hpp"
using namespace std;

int main() {
    Fraction sum = Fraction(1, 6) + Fraction(1, 3) + 2;
    cout << sum << ' ' << sum.numerator << ' ' << sum.floor() << ' ' << double(sum) << '\n';
    cout << (Fraction(1, 3) < Fraction(333, 1000)) << '\n';
}

// Output:
// 5/2 5 2 2.5
// 0
