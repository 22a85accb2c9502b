"""Transforms, series, Dirichlet sums, nimbers and fractions agree with their definitions."""

import math
import random
import subprocess
from fractions import Fraction
from functools import cache
from itertools import product

import pytest

import snippets
from tests.snippets import naive_series as naive
from tests.snippets.commands import run
from tests.snippets.harness import TARGETS, Routine, answered, check
from tests.snippets.targets import cpp_command, header
from tests.snippets.vectors import LIMIT, drawn, extreme, positive, signed

P = 998244353
PRIMES = [211, P, 10**9 + 7, 2**30 - 35, 2**31 - 1, LIMIT - 24]
MODULI = [*PRIMES, 1, 2, 360, 2**30, LIMIT]
LENGTHS = [*range(10), 16, 17, 33, 129, 200]  # the last two reach the fast convolutions


def transform_routine(name, rng):
    is_xor = name == "xor_transform"
    cases = []
    for n in [0, 1, 2, 4, 8, 16, 32] if is_xor else [*range(11), 25, 32, 50]:
        for m in MODULI:
            a = [extreme(rng) for _ in range(n)]
            b = naive.transform(name, a)
            cases.append(((a, 0, m), [x % m for x in b]))
            if m % 2 or not is_xor:
                cases.append((([x % m - m for x in b], 1, m), [x % m for x in a]))
        for a in [[signed(rng, 57) for _ in range(n)], [LIMIT, *[0] * n][:n]]:
            b = naive.transform(name, a)
            cases += [((a, 0, 0), b), ((b, 1, 0), a)]
    return Routine(name, cases)


def series_routines(rng):
    def is_inverse(a, m):
        one = [int(i == 0) % m for i in range(len(a))]
        return lambda b: (
            len(b) == len(a) and all(0 <= x < m for x in b) and naive.series_product(a, b, m) == one
        )

    inverses, logs, exps, curves, points = [], [], [], [], []
    for n, m in product(LENGTHS, MODULI):
        first = next(v for v in range(-7, 0) if math.gcd(v, m) == 1)
        inverses.append(([first, *(extreme(rng) for _ in range(n))][:n], m))
    for n, p in [*product(LENGTHS, PRIMES), (2, 2), (3, 3), (7, 7)]:
        a = [-p, *(extreme(rng) for _ in range(n))][:n]
        f = naive.series_exp(a, p)
        exps.append(((a, p), f))
        logs.append((([x - p for x in f], p), [x % p for x in a]))
        c = [rng.randrange(p) for _ in range(n)]
        x = [v - rng.choice((0, p)) for v in rng.sample(range(p), n)]
        curves.append(((x, [naive.evaluate(c, v, p) for v in x], p), c))
        y = [naive.evaluate(c, v, p) - p for v in range(n)]
        points += [((y, v, p), naive.evaluate(c, v, p)) for v in (0, n - 1, n, -LIMIT, signed(rng))]
    bernoulli = [*product([-1, *LENGTHS[:-1]], PRIMES), (0, 2), (1, 3), (11, 13)]
    return [
        Routine("series_inverse", answered(is_inverse, inverses)),
        Routine("series_log", logs),
        Routine("series_exp", exps),
        Routine("interpolate", curves),
        Routine("interpolate_at", points),
        Routine("bernoulli_table", answered(naive.bernoulli_table, bernoulli)),
    ]


def dirichlet_routines(rng):
    products, quotients = [], []
    for n in [*range(130), 215, 216, 999, 1000, 1023, 1024, 1055, 1056, 5000]:
        m = MODULI[n % len(MODULI)]
        f, g = [[extreme(rng) for _ in range(n)] for _ in "fg"]
        g[:1] = [next(v for v in range(-7, 0) if math.gcd(v, m) == 1)][:n]
        f, g, h = [naive.quotient_sums(v, m) for v in (f, g, naive.dirichlet_product(f, g))]
        products.append(((n, f, [x - m for x in g], m), h))
        quotients.append(((n, h, g, m), f))
    return [Routine("dirichlet_product", products), Routine("dirichlet_quotient", quotients)]


def multiplicative_routine(rng):
    def sums(n, polynomial, a, m):
        def at_power(p, e):
            return naive.evaluate(polynomial, p, m) if e == 1 else a * e - p

        return naive.quotient_sums(naive.multiplicative(n, at_power), m)

    # The method changes course at sixth powers, and needs all its terms from 3^5, 5^5 and 7^5 on.
    bounds = [*range(-1, 70), 242, 243, 728, 729, 3125, 4095, 4096, 15625, 7**4 * 11]
    cases = [
        (n, [extreme(rng) for _ in range(n % 5)], signed(rng, 50), rng.choice([7, *PRIMES]))
        for n in bounds
    ]
    cases += [(n, [3, -2, 5], 9, P) for n in (1, 63, 700, 4000, 20000)]
    return Routine(
        "multiplicative_prefix_sums",
        answered(sums, cases),
        python="multiplicative_prefix_sums(a0, a1, lambda p, e: a2 * e - p, a3)",
        cpp="multiplicative_prefix_sums(a0, a1, [=](long long p, long long e) { return a2 * e - p; }, a3)",
    )


def logarithm_routine(rng):
    cases = []
    for p in [2, 3, 5, 7, 11, 13, 17, 23, 47, 101]:
        for g in range(1, p):
            logs = {pow(g, x, p): x for x in range(p - 1)}
            if len(logs) == p - 1:
                values = [*range(-1, p + 1), LIMIT, -LIMIT]
                cases.append(((g - p, p, values), [logs.get(a % p, -1) for a in values]))
    for g, p in [(3, 65537), (3, 7340033)]:
        exponents = [0, p - 2, *(rng.randrange(p - 1) for _ in range(300))]
        cases.append(((g, p, [pow(g, x, p) for x in exponents]), exponents))
    return Routine(
        "DiscreteLogTable",
        cases,
        python="list(map(DiscreteLogTable(a0, a1).log, a2))",
        cpp="[&] { DiscreteLogTable t(a0, a1); for (auto& a : a2) a = t.log(a); return a2; }()",
    )


def nim_routine():
    """Each number travels as its two halves."""
    wide = drawn(lambda rng: (positive(rng, 64), rng.getrandbits(64)), 60)
    wide += product([0, 1, 2**15, 2**16, 2**31, 2**32, 2**63, 2**64 - 1], repeat=2)
    cases = answered(naive.nim_product_by_mex, product(range(18), repeat=2))
    cases += answered(naive.nim_product, wide)
    return Routine(
        "nim_product",
        [((*divmod(a, 2**32), *divmod(b, 2**32)), list(divmod(c, 2**32))) for (a, b), c in cases],
        python="divmod(nim_product(a0 << 32 | a1, a2 << 32 | a3), 2**32)",
        cpp="""[&] { auto c = nim_product(1ULL * a0 << 32 | a1, 1ULL * a2 << 32 | a3);
            return std::vector<long long>{(long long)(c >> 32), (long long)(c & 0xffffffff)}; }()""",
    )


def fraction_routine():
    def sharing(rng):  # the sum of the first two is the third, and needs 128 bits on the way
        g, b, d = positive(rng, 40), positive(rng, 11), positive(rng, 11)
        a = Fraction(signed(rng, 50) * rng.randrange(2**11), g * b)
        return a, Fraction(signed(rng, 10), d) - a

    def fits(x):
        return max(abs(x.numerator), x.denominator) <= LIMIT

    def any_pair(rng):
        return [Fraction(extreme(rng), extreme(rng) or 1) for _ in "ab"]

    small = [Fraction(a, b) for a, b in product(range(-2, 3), (1, 2, 3))]
    cases = []
    for a, b in [*product(small, small), *drawn(sharing, 300), *drawn(any_pair, 600)]:
        results = [a + b, a - b, a * b, a / b if b else None]
        for operation, c in enumerate([*results, abs(a)]):
            if c is not None and fits(a) and fits(b) and fits(c):
                facts = [*c.as_integer_ratio(), math.floor(c), math.ceil(c), int(c)]
                facts += map(int, [a < b, a <= b, a == b, a != b, a >= b, a > b])
                parts = -a.numerator, -a.denominator, *b.as_integer_ratio()
                cases.append(((*parts, operation), facts))
    return Routine(
        "Fraction",
        cases,
        only="cpp",
        cpp="""[&] { Fraction a(a0, a1), b(a2, a3), c = a;
            a4 == 0 ? c += b : a4 == 1 ? c -= b : a4 == 2 ? c *= b : a4 == 3 ? c /= b : c = abs(c);
            return std::vector<long long>{c.numerator, c.denominator, c.floor(), c.ceil(), (long long)c,
                a < b, a <= b, a == b, a != b, a >= b, a > b}; }()""",
    )


@cache
def routines():
    rng = random.Random(25)
    return [
        *(transform_routine(name, rng) for name in naive.WEIGHTS),
        *series_routines(rng),
        *dirichlet_routines(rng),
        multiplicative_routine(rng),
        logarithm_routine(rng),
        nim_routine(),
        fraction_routine(),
    ]


@pytest.mark.process
@pytest.mark.parametrize("target", TARGETS)
def test_series(target, tmp_path):
    check(routines(), target, tmp_path)


SMALL_MODULUS = "the modulus is too small, or is not a prime"
# Each call is Python, and with braces for its brackets it is C++.
REFUSALS = {
    **{f"{name}([1, 2], 7)": "the modulus comes after it" for name in naive.WEIGHTS},
    "xor_transform([1, 2, 3])": "a power of two",
    "xor_transform([1, 2], 1)": "not the transform of whole numbers",
    "xor_transform([2, 2], 1, 8)": "the modulus must be odd",
    "series_inverse([2, 1], 4)": "the constant term must have an inverse",
    "series_log([2, 1])": "the constant term must be 1",
    "series_exp([1, 1])": "the constant term must be 0",
    "series_log([1, 1, 1, 1], 3)": SMALL_MODULUS,
    "series_exp([0, 1, 1, 1], 9)": SMALL_MODULUS,
    "interpolate([1, 8], [2, 3], 7)": "the x must differ",
    "interpolate([1, 2], [3])": "as many y as x",
    "interpolate_at([1, 2, 3, 4], 9, 3)": SMALL_MODULUS,
    "interpolate_at([1, 2], 0.5)": "whole number",
    "bernoulli_table(4, 5)": SMALL_MODULUS,
    "dirichlet_product(4, [1, 2, 3, 4], [1, 2, 4])": "one sum for each of floor_quotients",
    "dirichlet_quotient(2, [1, 1], [0, 1])": "first value must have an inverse",
    "DiscreteLogTable(2, 7)": "a primitive root",
    "DiscreteLogTable(2, 9)": "must be a prime",
    "DiscreteLogTable(5, 3221225473)": "a prime below 2",
    "nim_product(1, -1)": "nimbers must be from 0",
}
CPP_REFUSALS = {
    "multiplicative_prefix_sums(9, {1}, std::plus<long long>(), 5)": SMALL_MODULUS,
    "series_inverse(Residues{1, 2}, 5)": "a ModInt has another modulus",
    "nim_product(__int128_t(1) << 64, 1)": "nimbers must be from 0",
    "Fraction(1, 0)": "divided by zero",
    "Fraction(1) / 0": "divided by zero",
    "Fraction(1) * 0.5": "whole number",
    "Fraction(~0ULL)": "must fit a long long",
    "Fraction(-LLONG_MAX) - 1": "must fit a long long",
    "Fraction(LLONG_MAX, 2) + Fraction(LLONG_MAX, 5)": "must fit a long long",
    "Fraction(1, LLONG_MAX) / 2": "must fit a long long",
}
CPP_VALUES = {
    "subset_transform(Residues{3, 5})[1] / 2": "4",
    "subset_transform(std::vector<int>(4, 2000000000))[3]": "8000000000",
    "series_inverse(Residues{2, 1})[1] * 4": "6",
    "interpolate(Residues{1, 2}, {3, 5})[1] / 2": "1",
    "interpolate_at({1, 2}, ModInt<7>(9)) / 3": "1",
    "interpolate_at({0, 1}, ~0ULL, 1009)": str((2**64 - 1) % 1009),
    "dirichlet_quotient(2, {1, 1}, Residues{2, 2})[1] * 2": "1",
    "Fraction(6, -4)": "-3/2",
    "Fraction() + 1e18 + true": "1000000000000000001",
    "1 / Fraction(2u, 6ULL)": "3",
    "double(Fraction(1, 4))": "0.25",
    "(0 < Fraction(1, 2)) + bool(Fraction(1, 2)) + !Fraction()": "3",
}


@pytest.mark.parametrize("call", REFUSALS)
def test_python_names_the_cause_of_a_refusal(call):
    name = call.split("(")[0]
    with pytest.raises((ValueError, TypeError), match=REFUSALS[call]):
        eval(call, {name: getattr(snippets, name)})


def test_python_takes_iterables_and_whole_floats():
    assert snippets.series_exp(iter([0, 6.0, 0]), 1e9 + 7) == [1, 6, 18]
    assert snippets.interpolate(range(3), (x * x for x in range(3)), 1e9 + 7) == [0, 0, 1]
    assert snippets.dirichlet_product(2.0, iter([1, 2]), iter([1, 2]), 1e9 + 7) == [1, 3]
    assert snippets.multiplicative_prefix_sums(4.0, iter([2]), max, 1e9 + 7) == [1, 3, 7]
    assert snippets.subset_transform(iter([2**70, 1.0])) == [2**70, 2**70 + 1]


@pytest.mark.process
def test_cpp_takes_natural_types_and_names_the_cause_of_a_refusal(tmp_path):
    refusals = {call.replace("[", "{").replace("]", "}"): why for call, why in REFUSALS.items()}
    refusals |= CPP_REFUSALS
    names = [routine.name for routine in routines()] + ["ModInt"]
    source = "".join(f'#include "{header(name)}"\n' for name in names)
    source += "#include <climits>\n#include <functional>\n#include <iostream>\n"
    source += (
        "typedef std::vector<ModInt<7>> Residues;\nint main() {\nint which; std::cin >> which;\n"
    )
    source += "".join(f"if (which == {i}) (void)({call});\n" for i, call in enumerate(refusals))
    source += "".join(f'std::cout << {value} << "\\n";\n' for value in CPP_VALUES) + "}\n"
    command = cpp_command(source, "cpp-ubsan", tmp_path)
    assert dict(zip(CPP_VALUES, run(command, "-1").split(), strict=True)) == CPP_VALUES
    for i, (call, why) in enumerate(refusals.items()):
        done = subprocess.run(command, input=str(i), capture_output=True, text=True)
        assert done.returncode and why in done.stderr, call
