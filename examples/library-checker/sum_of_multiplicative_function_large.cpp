// Sum the multiplicative f with f(p^e) == a*e + b*p up to 10^13, modulo 469762049.
// https://judge.yosupo.jp/problem/sum_of_multiplicative_function_large
#include <cstdio>
#include "snippets/arithmetic/multiplicative_prefix_sums.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases) {
        long long n = read_int(), a = read_int(), b = read_int();
        auto at_power = [=](long long p, long long e) { return a * e + b * p; };
        std::printf("%lld\n", multiplicative_prefix_sums(n, {a, b}, at_power, 469762049).back());
    }
}
