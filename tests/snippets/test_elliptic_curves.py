"""C++ factor is right where its methods meet, and its elliptic curves find primes as they should."""

import math

import pytest

from tests.snippets.commands import run
from tests.snippets.known_primes import prime_up_to
from tests.snippets.targets import cpp_command
from tests.snippets.vectors import drawn

pytestmark = pytest.mark.process

PROGRAM = """\
#include <iostream>
#include "snippets/primes/factor.hpp"

int main() {
    unsigned curves = 0;
    for (unsigned long long n; std::cin >> n && n; std::cout << '\\n')
        for (auto p : factor(n)) std::cout << p << ' ';
    for (unsigned long long n; std::cin >> n;) {
        unsigned tried = 0;
        bezout::OddComposite(n).split(tried);
        curves += tried;
    }
    std::cout << curves;
}
"""


def primes_of_a_size(rng, bits):
    """Draw as many primes of about that size as fit 64 bits, in order."""
    return sorted(prime_up_to(rng.randrange(2 ** (bits - 1), 2**bits)) for _ in range(64 // bits))


def test_factor_finds_primes_of_every_size_with_few_curves(tmp_path):
    edges = [1019, 1021, 1031, 1033, 1048573, 1048583, 2642239, 2**32 - 5]
    cases = [[p] * e for p in edges for e in range(1, 7) if p**e < 2**64]
    cases += [[p, q] for p in edges for q in edges if p < q]
    cases += drawn(lambda rng: primes_of_a_size(rng, rng.randint(10, 32)), 200)
    hard = drawn(lambda rng: primes_of_a_size(rng, 30), 60)
    given = " ".join(str(math.prod(primes)) for primes in [*cases, [0], *hard])
    *lines, curves = run(cpp_command(PROGRAM, "cpp-ubsan", tmp_path), given).split("\n")
    assert [list(map(int, line.split())) for line in lines] == cases
    # A wrong curve or stage would still end in the right primes, but only after many more curves.
    assert len(hard) < int(curves) < 7 * len(hard)
