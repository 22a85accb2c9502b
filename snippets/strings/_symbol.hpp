#pragma once
#include <type_traits>

namespace bezout {
// A symbol of a text as a key. A char counts from 0 to 255, as the bytes of a string do.
template <class T>
long long symbol(T c) {
    static_assert(!std::is_floating_point<T>::value && sizeof(T) <= 8, "a symbol is a character, or an integer of up to 64 bits");
    return std::is_same<T, char>::value ? (unsigned char)c : (long long)c;
}
}  // namespace bezout
