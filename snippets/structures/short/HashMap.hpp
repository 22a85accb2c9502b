#pragma once
#include <unordered_map>
#include "snippets/structures/_key_hash.hpp"

/// An unordered_map that no choice of keys can slow. Time: O(1) expected for each operation.
template <class Key = long long, class Value = long long>
struct HashMap : std::unordered_map<Key, Value, bezout::KeyHash> {};
