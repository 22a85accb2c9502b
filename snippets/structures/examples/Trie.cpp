#include <bits/stdc++.h>
#include "snippets/structures/Trie.hpp"
using namespace std;

int main() {
    Trie words({"car", "cart", "cat"});
    words.add("car");
    cout << words.count("car") << ' ' << words.count_prefix("ca") << '\n';
    long long node = 0, found = 0;
    for (char letter : string("carton")) {  // count the words that it starts with
        node = words.child(node, letter);
        found += words.count_at(node);
    }
    cout << found << '\n';
}

// Output:
// 2 4
// 3
