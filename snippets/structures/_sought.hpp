#pragma once
#include <limits>
#include <type_traits>

namespace bezout {
// The type in which a Given is compared with items of type T. A number that integer items may not
// hold, such as a real or a wider integer, keeps its value: as a long double.
template <class T, class Given, class Items = std::numeric_limits<T>,
          class Other = std::numeric_limits<typename std::decay<Given>::type>>
using Sought = typename std::conditional<
    Items::is_integer && (std::is_floating_point<Given>::value ||
                          (Items::digits <= 64 && (Other::digits > Items::digits || Other::is_signed > Items::is_signed))),
    decltype(1.L), T>::type;
}  // namespace bezout
