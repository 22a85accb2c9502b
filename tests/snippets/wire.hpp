// How a C++ driver reads its arguments, and prints its results as JSON.
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace wire {
inline long long number() {
    long long value;
    if (std::scanf("%lld", &value) != 1) std::abort();
    return value;
}

inline std::vector<long long> numbers() {
    std::vector<long long> values(number());
    for (long long& value : values) value = number();
    return values;
}

inline void show(bool value) { std::printf(value ? "true" : "false"); }
inline void show(long long value) { std::printf("%lld", value); }

template <class T>
void show(const std::vector<T>& values) {
    std::printf("[");
    for (std::size_t i = 0; i < values.size(); i++) {
        if (i) std::printf(",");
        show(values[i]);
    }
    std::printf("]");
}
}  // namespace wire
