#include <bits/stdc++.h>
#include "snippets/structures/ImplicitTreap.hpp"
using namespace std;

int main() {
    ImplicitTreap<> items({1, 2, 3, 4, 5}, plus<long long>(), 0);
    items.reverse(1, 4);    // 1 4 3 2 5
    items.insert(2, 10);    // 1 4 10 3 2 5
    items.rotate(0, 1, 6);  // the first item goes to the end
    cout << items.query(0, 3) << '\n';
    for (long long item : items.values()) cout << item << ' ';
}

// Output:
// 17
// 4 10 3 2 5 1
