#pragma once
#include <chrono>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

namespace bezout {
struct KeyHash {  // it starts from the clock, so no input can be prepared against it
    typedef unsigned long long Word;
    template <class T>
    static typename std::enable_if<!std::is_class<T>::value, Word>::type mix(Word state, T key) {
        static_assert(!std::is_floating_point<T>::value && sizeof key <= 8, "a key's numbers are integers of up to 64 bits");
        state = (state ^ Word(key)) * 0x9e3779b97f4a7c15;
        state = (state ^ state >> 32) * 0xbf58476d1ce4e5b9;
        return state ^ state >> 32;
    }
    template <class A, class B>
    static Word mix(Word state, const std::pair<A, B>& key) { return mix(mix(state, key.first), key.second); }
    template <std::size_t I = 0, class... T>
    static Word mix(Word state, const std::tuple<T...>& key) {
        state = mix(state, std::get<I>(key));
        return I + 1 < sizeof...(T) ? mix<(I + 1) % sizeof...(T)>(state, key) : state;
    }
    template <class List, class = typename List::value_type>
    static Word mix(Word state, const List& key) {
        for (const auto& item : key) state = mix(state, item);
        return mix(state, key.size());
    }
    template <class Key>
    std::size_t operator()(const Key& key) const {
        static const Word seed = mix(0, std::chrono::steady_clock::now().time_since_epoch().count());
        return std::size_t(mix(seed, key));
    }
};
}  // namespace bezout
