#include <bits/stdc++.h>
#include "snippets/structures/DynamicBitset.hpp"
using namespace std;

int main() {
    DynamicBitset sums(12);  // which sums below 12 some of the weights make
    sums[0] = true;
    for (int weight : {3, 5, 7}) sums |= sums << weight;
    for (long long i = sums.first_from(0); i >= 0; i = sums.first_from(i + 1)) cout << i << ' ';
}

// Output:
// 0 3 5 7 8 10
