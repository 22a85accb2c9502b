// expect: TLE
// Walks the calendar one year at a time: up to 1.6 * 10^9 steps a query.
#include <unistd.h>

#include <iostream>

int main() {
    alarm(30);  // stops by itself even where no limit is enforced
    int queries, m, n, x, y;
    std::cin >> queries;
    while (queries-- && std::cin >> m >> n >> x >> y) {
        int year = 1, first = 1, second = 1;
        while ((first != x || second != y) && (first != m || second != n)) {
            first = first == m ? 1 : first + 1;
            second = second == n ? 1 : second + 1;
            ++year;
        }
        std::cout << (first == x && second == y ? year : -1) << '\n';
    }
}
