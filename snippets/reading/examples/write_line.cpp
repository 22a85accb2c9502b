#include <bits/stdc++.h>
#include "snippets/reading/write_line.hpp"
using namespace std;

int main() {
    write_line("Case", 1, -5);
    vector<int> values = {3, 1, 4};
    write_line(values, "end");
}

// Output:
// Case 1 -5
// 3 1 4 end
