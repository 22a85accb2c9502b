#include <bits/stdc++.h>
#include "snippets/structures/SortedSet.hpp"
using namespace std;

int main() {
    SortedSet<> numbers(vector<int>{30, 10, 40, 10});
    numbers.add(30);  // it is there already
    cout << numbers.size() << ' ' << numbers.floor(30).value << ' ';
    cout << numbers.lower(30).value << ' ' << numbers.ceiling(35).value << '\n';
    if (!numbers.higher(40).ok) cout << "nothing is above 40\n";
}

// Output:
// 3 30 10 40
// nothing is above 40
