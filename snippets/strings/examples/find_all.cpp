#include <bits/stdc++.h>
#include "snippets/strings/find_all.hpp"
using namespace std;

int main() {
    for (long long start : find_all("abababa", "aba")) cout << start << ' ';
}

// Output:
// 0 2 4
