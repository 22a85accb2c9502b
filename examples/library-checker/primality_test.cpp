// Tell whether each number up to 10^18 is prime.
// https://judge.yosupo.jp/problem/primality_test
#include <cstdio>
#include "snippets/primes/is_prime.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases > 0; --cases)
        std::puts(is_prime(read_int()) ? "Yes" : "No");
}
