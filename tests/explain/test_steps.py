"""Every printed identity is true, and every answer is the kit's."""

import itertools
import math
import random
import re

import pytest

from judge.explain import congruences, euclid
from judge.report import steps
from snippets import crt, egcd, inverse, solve_linear

SMALL = range(-7, 8)
_TERM = r"(?:-?\d+|\(-\d+\))"
_SUM = rf"{_TERM}(?:(?:\*| [-+] ){_TERM})*"
CHAIN = rf"(?<![\w*)])(?<![-+] )({_SUM}(?: = {_SUM})+)(?![\d*]| [-+] )(?: \(mod (\d+)\))?"


def large(count, arity):
    rng = random.Random(arity)
    for _ in range(count):
        shared = rng.choice([1, 1, 6, rng.getrandbits(40) + 1])
        yield [
            rng.choice([-1, 1]) * shared * (rng.getrandbits(rng.randint(1, 130)) + 1)
            for _ in range(arity)
        ]


def checked(lines):
    """Check each table, gcd and equation between plain numbers. Return the text."""
    text = "\n".join(lines)
    chains = re.findall(CHAIN, text)
    assert len(chains) >= text.count("Bezout's identity")
    for chain, modulus in chains:
        values = [eval(side) for side in chain.split(" = ")]
        assert len({value % int(modulus) if modulus else value for value in values}) == 1, chain
    for a, b, g in re.findall(r"gcd\((-?\d+), (-?\d+)\) = (\d+)", text):
        assert math.gcd(int(a), int(b)) == int(g)
    tables = re.findall(r"(?s)In every row, r = (.*?)\.\n.*?q +r +s +t\n(.*?)\n\n", text)
    assert len(tables) == text.count("Bezout's identity")
    for invariant, table in tables:
        rows = [[int(cell) for cell in row.split()] for row in table.split("\n")]
        assert all(eval(invariant, {"s": s, "t": t}) == r for *_, r, s, t in rows)
        for upper, lower, (q, r, _, _) in zip(rows, rows[1:], rows[2:], strict=False):
            assert divmod(upper[-3], lower[-3]) == (q, r)
        assert rows[-1][-3] == 0
    return text


def family(text):
    """Read the closing general solution as (x, y, dx, dy)."""
    x, y = re.search(r"for any integer k:\n  x = (.*)\n  y = (.*)$", text).groups()
    (x0, y0), (x1, y1) = (eval(f"{x}, {y}", {"k": k}) for k in (0, 1))
    return x0, y0, x1 - x0, y1 - y0


@pytest.mark.parametrize("line", ["3*(-2) + 7*1 = 2", "  k = 1*(-2) = 6 (mod 9)", "gcd(4, 6) = 1"])
def test_the_check_notices_a_false_line(line):
    with pytest.raises(AssertionError):
        checked([line])


def test_egcd():
    for a, b in [*itertools.product(SMALL, SMALL), *large(100, 2)]:
        text = checked(steps.egcd(euclid.tabulate(a, b)))
        if a == b == 0:
            assert "Every pair" in text
            continue
        g, x, y = egcd(a, b)
        assert family(text) == (x, y, *solve_linear(a, b, g)[2:])


def test_diophantine():
    for a, b, c in [*itertools.product(SMALL, SMALL, SMALL), *large(100, 3)]:
        text = checked(steps.diophantine(euclid.solve(a, b, c)))
        expected = solve_linear(a, b, c)
        assert ("No solution" in text) == (expected is None)
        if a == b == c == 0:
            assert "Every pair" in text
        elif expected:
            assert family(text) == expected


def test_inverse():
    for a, m in [*itertools.product(range(-15, 16), range(1, 14)), *large(100, 2)]:
        text = checked(steps.inverse(congruences.invert(a, abs(m))))
        x = inverse(a, abs(m))
        assert ("No solution" in text) == (x < 0)
        assert text.endswith(f"The inverse of {a} modulo {abs(m)} is {x}.") == (x >= 0)


def test_crt():
    rng = random.Random(1)
    systems = [
        [(rng.randint(-20, 20), rng.randint(1, 12)) for _ in range(rng.randint(1, 4))]
        for _ in range(1000)
    ]
    systems += [[(x + m, abs(m)) for m in moduli] for x, *moduli in large(50, 4)]
    for pairs in systems:
        given = [congruences.Congruence(*pair) for pair in pairs]
        text = checked(steps.crt(congruences.combine(given)))
        x, period = crt(*zip(*pairs, strict=True))
        assert ("No solution" in text) == (x < 0)
        if x >= 0:
            assert text.endswith(f"All solutions: x = {x} (mod {period})")
            for formula, modulus in re.findall(r"(\d+\*k = -?\d+) \(mod (\d+)\)", text)[:1]:
                k = (x - pairs[0][0] % pairs[0][1]) // pairs[0][1]
                assert eval(formula.replace("=", "-"), {"k": k}) % int(modulus) == 0
        else:
            first, g, second = re.search(r"x = (\d+) \(mod (\d+)\), and .* = (\d+)", text).groups()
            residue, modulus = pairs[text.count("Step ")]
            assert int(first) != int(second) == residue % int(g) and modulus % int(g) == 0
