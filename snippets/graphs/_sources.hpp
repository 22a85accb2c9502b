#pragma once
#include <initializer_list>
#include <vector>

namespace bezout {
// One vertex, or any container of them.
struct Sources : std::vector<long long> {
    Sources(long long v) { push_back(v); }
    Sources(std::initializer_list<long long> list) { assign(list); }
    template <class List, class = typename List::value_type>
    Sources(const List& list) { assign(list.begin(), list.end()); }
};
}  // namespace bezout
