#include <bits/stdc++.h>
#include "snippets/structures/mo_order.hpp"
using namespace std;

int main() {
    // Count the different values in each range. The window grows before it shrinks.
    vector<int> values = {1, 2, 1, 3, 2}, copies(4), answers(3);
    vector<pair<int, int>> queries = {{0, 3}, {1, 5}, {2, 3}};
    int left = 0, right = 0, different = 0;
    for (long long q : mo_order(queries)) {
        while (left > queries[q].first) different += copies[values[--left]]++ == 0;
        while (right < queries[q].second) different += copies[values[right++]]++ == 0;
        while (left < queries[q].first) different -= --copies[values[left++]] == 0;
        while (right > queries[q].second) different -= --copies[values[--right]] == 0;
        answers[q] = different;
    }
    for (int answer : answers) cout << answer << ' ';
}

// Output:
// 2 3 1
