#pragma once
#include <cstdio>
#include <iterator>
#include <string>
#include <type_traits>

namespace bezout {
struct LineWriter {
    std::string text;  // each item, with a space after it
    template <class T>
    auto add(const T& item, signed) -> decltype(void(text.append(item))) { text.append(item) += ' '; }
    template <class T>
    auto add(const T& item, signed) -> decltype(void(item.val())) { add(item.val(), 0); }
    template <class T, class = char[!std::is_class<T>::value]>
    auto add(const T& item, signed) -> decltype(void(item % 2)) {
        char digits[41], *end = digits + 41, *at = end;
        *--at = ' ';
        if (std::is_same<T, char>::value) *--at = char(item);
        else for (auto rest = +item; rest || at + 1 == end; rest /= 10) *--at = "9876543210123456789"[9 + rest % 10];
        if (!std::is_same<T, char>::value && item < T()) *--at = '-';
        text.append(at, std::size_t(end - at));
    }
    template <class List>
    auto add(const List& items, long) -> decltype(void(std::begin(items))) {
        for (const auto& item : items) add(item, 0);
    }
    template <class T>
    void add(const T&, ...) {
        static_assert(!sizeof(T), "write_line takes integers, strings, ModInt and lists; for a real, use printf");
    }
};
}

/// Write the items to standard output as one line, with a space between them. A list is written as
/// its items. In an interactive problem, call fflush(stdout) after it. It mixes with printf, and
/// with cout unless sync_with_stdio is off. Python has print.
///
/// Range: integers of any width, characters, strings, ModInt, and containers of these. Time: O(length).
template <class... Items>
void write_line(const Items&... items) {
    static bezout::LineWriter line;
    line.text.clear();
    char in_order[] = {' ', (line.add(items, 0), ' ')...};
    (void)in_order;
    if (line.text.empty()) line.text += ' ';
    line.text.back() = '\n';
    std::fwrite(line.text.data(), 1, line.text.size(), stdout);
}
