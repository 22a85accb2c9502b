#pragma once
#include <cstddef>
#include <deque>
#include <utility>
#include <vector>
#include "snippets/structures/_key_hash.hpp"

/// A hash map that no choice of keys can slow. Write `HashMap<Key, Value>`, or `HashMap<>` for long
/// long. It has `[]`, find, count, erase(key), size, empty, clear, begin and end, as unordered_map does.
/// A reference to a value lasts until the next erase, and an iterator until a key comes or goes.
///
/// Range: keys are integers of up to 64 bits, strings, or pairs, tuples, arrays or vectors of keys.
/// Time: O(1) expected for each operation.
template <class Key = long long, class Value = long long>
class HashMap {
    typedef std::deque<std::pair<Key, Value>> Entries;  // unlike a vector's, these stay put as it grows
    struct Slot {
        unsigned hash, number;  // of an entry, counted from 1; 0 in a free slot
    };
    Entries entries;
    std::vector<Slot> slots = std::vector<Slot>(8);  // at most half are in use
    std::size_t wrapped(std::size_t i) const { return i & (slots.size() - 1); }
    static unsigned hash_of(const Key& key) { return unsigned(bezout::KeyHash()(key)); }

    // The key's slot, or else the free one where it belongs.
    std::size_t place(const Key& key, unsigned hash) const {
        std::size_t i = wrapped(hash);
        while (slots[i].number && !(slots[i].hash == hash && entries[slots[i].number - 1].first == key))
            i = wrapped(i + 1);
        return i;
    }
    std::size_t place(const Key& key) const { return place(key, hash_of(key)); }
    void grow() {
        std::vector<Slot> old(2 * slots.size());
        old.swap(slots);
        for (Slot slot : old) {
            if (!slot.number) continue;
            std::size_t i = wrapped(slot.hash);
            while (slots[i].number) i = wrapped(i + 1);
            slots[i] = slot;
        }
    }

public:
    typedef typename Entries::iterator iterator;
    typedef typename Entries::const_iterator const_iterator;
    HashMap() {}
    HashMap(const HashMap&) = default;
    HashMap(HashMap&& other) noexcept { swap(other); }  // other is left empty, and usable
    HashMap& operator=(HashMap other) { return swap(other), *this; }
    void swap(HashMap& other) { entries.swap(other.entries), slots.swap(other.slots); }

    iterator begin() { return entries.begin(); }
    iterator end() { return entries.end(); }
    const_iterator begin() const { return entries.begin(); }
    const_iterator end() const { return entries.end(); }
    std::size_t size() const { return entries.size(); }
    bool empty() const { return entries.empty(); }
    void clear() { *this = HashMap(); }
    std::size_t count(const Key& key) const { return slots[place(key)].number != 0; }
    iterator find(const Key& key) {
        std::ptrdiff_t number = std::ptrdiff_t(slots[place(key)].number);
        return number ? begin() + (number - 1) : end();
    }
    const_iterator find(const Key& key) const { return const_cast<HashMap*>(this)->find(key); }

    Value& operator[](const Key& key) {
        unsigned hash = hash_of(key);
        Slot& slot = slots[place(key, hash)];
        if (slot.number) return entries[slot.number - 1].second;
        entries.emplace_back(key, Value());
        slot = {hash, unsigned(size())};
        if (2 * std::size_t(slot.number) > slots.size()) grow();
        return entries.back().second;
    }

    std::size_t erase(const Key& key) {
        std::size_t hole = place(key);
        unsigned number = slots[hole].number;
        if (!number) return 0;
        if (number < size()) {  // the last entry takes its number
            slots[place(entries.back().first)].number = number;
            entries[number - 1] = std::move(entries.back());
        }
        entries.pop_back();
        // A later slot moves into the hole if a search for it passes there.
        for (std::size_t i = wrapped(hole + 1); slots[i].number; i = wrapped(i + 1))
            if (wrapped(i - slots[i].hash) >= wrapped(i - hole)) slots[hole] = slots[i], hole = i;
        slots[hole] = Slot();
        return 1;
    }
};
