#include <algorithm>
#include <cstdio>

#include "snippets/modular/crt.hpp"

bool happens(long long time, long long start, long long step) {
    return step ? time >= start && (time - start) % step == 0 : time == start;
}

// Return the first common time, or -1.
long long first_meeting(long long n, long long m, long long a, long long k) {
    const long long earliest = std::max(n, k + a);
    if (m == 0 || a == 0) {  // an event's only time is its first, so no later one can do
        return happens(earliest, n, m) && happens(earliest, k + a, a) ? earliest : -1;
    }
    const long long wait = crt({n - earliest, k - earliest}, {m, a}).x;
    return wait < 0 ? -1 : earliest + wait;  // below 2^32 + 2^62
}

int main() {
    long long n, m, a, k;
    while (std::scanf("%lld %lld %lld %lld", &n, &m, &a, &k) == 4 && (n || m || a || k)) {
        const long long time = first_meeting(n, m, a, k);
        if (time < 0) {
            std::puts("Impossible");
        } else {
            std::printf("%lld\n", time);
        }
    }
}
