#include <cstdio>

#include "snippets/modular/crt.hpp"

int main() {
    long long query = 0, p, e, i, d;
    while (std::scanf("%lld %lld %lld %lld", &p, &e, &i, &d) == 4 && d >= 0) {
        const auto days = crt({p - d, e - d, i - d}, {23, 28, 33});
        std::printf("Case %lld: the next triple peak occurs in %lld days.\n", ++query,
                    days.x ? days.x : days.lcm);
    }
}
