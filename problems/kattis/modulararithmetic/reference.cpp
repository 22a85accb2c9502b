#include <cstdio>

#include "snippets/modular/inverse.hpp"
#include "snippets/modular/mul_mod.hpp"

long long evaluate(long long x, char op, long long y, long long n) {
    if (op == '+') return (x + y) % n;  // below 2 * 10^18, which fits
    if (op == '-') return (x - y + n) % n;
    if (op == '/') y = inverse(y, n);
    return y < 0 ? -1 : mul_mod(x, y, n);
}

int main() {
    long long n, operations, x, y;
    char op;
    while (std::scanf("%lld %lld", &n, &operations) == 2 && n) {
        while (operations-- && std::scanf("%lld %c %lld", &x, &op, &y) == 3) {
            std::printf("%lld\n", evaluate(x, op, y, n));
        }
    }
}
