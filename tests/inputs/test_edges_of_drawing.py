"""Rules that plain random values would break, or that rounding would loosen."""

from fractions import Fraction
from itertools import product

import pytest

from judge.inputs.generate import largest
from judge.inputs.language import grammar
from judge.inputs.language.description import Description
from judge.inputs.language.model import FormatError, IllegalError
from judge.inputs.outwards import Outwards


def described(text, samples=None, **more):
    return Description(grammar.parse(text.replace(";", "\n")), samples or {}, **more)


def takes(form, text):
    try:
        form.read(text.encode())
    except IllegalError:
        return False
    return True


@pytest.mark.parametrize("sign", ["<", "<=", ">", ">="])
@pytest.mark.parametrize("line", ["m {} F", "F {} m"])
def test_a_fraction_is_compared_exactly(sign, line):
    rule = line.format(sign)
    form = described("n m;-9 <= n, m <= 9;" + rule.replace("F", r"\frac{n}{3}"))
    for n, m in product(range(-7, 8), range(-3, 4)):
        assert takes(form, f"{n} {m}\n") == eval(rule, {"m": m, "F": Fraction(n, 3)}), (n, m)


def test_a_fraction_between_two_signs_is_refused():
    with pytest.raises(FormatError, match="rounded two ways"):
        described(r"a n b;a <= \frac{n}{2} <= b")


@pytest.mark.parametrize(
    ("text", "extent", "is_full"),
    [
        ("N P Q R S;1 <= P <= Q <= N <= 10^18;1 <= R <= S <= N;(Q-P+1)*(S-R+1) <= 3*10^5", None, True),
        ("n k;a[n];1 <= n <= 500;1 <= k <= 10^6;0 <= a <= 10^6;a: even;sum a = k", 500, True),
        ("n;a[n];1 <= n <= 400;1 <= a <= 1000;a: prime, distinct", 50, False),
    ],
)  # fmt: skip
def test_a_largest_input_is_found(text, extent, is_full):
    form = described(text)
    drawn = largest.draw(form, 1, largest.shapes(form)[0], largest.QUICK)
    assert takes(form, drawn.text.decode())
    assert (drawn.extent.get("n"), drawn.is_full) == (extent, is_full)


@pytest.mark.parametrize("ring", ["near", "format"])
def test_under_an_unread_sentence_a_maze_keeps_its_wall_and_its_one_door(ring):
    text = 'h w;repeat h:;  s;3 <= h, w <= 9;s: length w, letters ".#"'
    sample = b"4 5\n#####\n#...#\n#.#.#\n##.##\n"
    outwards = Outwards(described(text, {"1": sample}, unread=["It has one exit."]))
    for seed in range(8):
        rows = outwards.draw(ring, seed).decode().split()[2:]
        rim = rows[0] + rows[-1] + "".join(row[0] + row[-1] for row in rows[1:-1])
        assert rim.count(".") == 1


def test_a_number_that_counts_the_different_letters_keeps_doing_so():
    text = "n k;s;1 <= n, k <= 9;s: length n, letters a-z"
    outwards = Outwards(described(text, {"1": b"4 2\nabba\n"}, unread=["k is their number."]))
    for seed in range(8):
        _, kinds, word = outwards.draw("near", seed).split()
        assert int(kinds) == len(set(word))
