// Times the rendered inverses. Arguments: a prime m below 2^31, how many values, and optionally
// one value to repeat in place of random ones. Prints "name nanoseconds" for each form and round.
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <random>
#include <utility>
#include <vector>

#include "ours.hpp"

using Values = std::vector<long long>;

// Extended Euclid at its leanest: 32 bits, one coefficient, and a must be invertible.
static int textbook(int a, int m) {
    int r = m, x = 1, previous = 0;
    while (a != 1) {
        previous -= r / a * x;
        r %= a;
        std::swap(a, r);
        std::swap(x, previous);
    }
    return x < 0 ? x + m : x;
}

static long long by_textbook(long long a, long long m) { return textbook(int(a), int(m)); }
static long long by_inverse(long long a, long long m) { return inverse(a, m); }
static long long by_fermat(long long a, long long m) { return inverse_fermat(a, m); }

template <EgcdResult (*Egcd)(long long, long long)>
long long by_egcd(long long a, long long m) {
    long long x = Egcd(a, m).x;
    return x < 0 ? x + m : x;
}

template <long long (*Inverse)(long long, long long)>
Values each(const Values& values, long long m) {
    Values result(values.size());
    for (std::size_t i = 0; i < values.size(); i++) result[i] = Inverse(values[i], m);
    return result;
}

const struct {
    const char* name;
    Values (*invert)(const Values&, long long);
} FORMS[] = {
    {"textbook", each<by_textbook>},
    {"inverse", each<by_inverse>},
    {"inverse_batch", inverse_batch},
    {"egcd", each<by_egcd<egcd>>},
    {"egcd_recursive", each<by_egcd<egcd_recursive>>},
    {"egcd_binary", each<by_egcd<egcd_binary>>},
    {"inverse_fermat", each<by_fermat>},
};

int main(int argc, char** argv) {
    const long long m = std::atoll(argv[1]);
    std::mt19937_64 random(1);
    Values values(std::atoll(argv[2]));
    for (long long& a : values) a = argc > 3 ? std::atoll(argv[3]) : 1 + random() % (m - 1);
    const Values expected = each<by_textbook>(values, m);
    for (int round = 0; round < 15; round++) {
        for (const auto& form : FORMS) {
            std::clock_t start = std::clock();
            Values result = form.invert(values, m);
            double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
            if (result != expected) return std::fprintf(stderr, "%s is wrong\n", form.name), 1;
            std::printf("%s %f\n", form.name, seconds * 1e9 / double(values.size()));
        }
    }
}
