"""Drawing, checking, shrinking and guessing, against validators that are not the language's."""

import random
import re
from itertools import islice

import pytest

from judge.errors import UserError
from judge.inputs.generate import drawing, largest
from judge.inputs.guess import guess
from judge.inputs.language import grammar, printing
from judge.inputs.language.description import Description
from judge.inputs.language.model import IllegalError
from judge.stress.columns import Columns
from tests.inputs.oracle import RULES, Problem


@pytest.fixture(scope="module", params=range(len(RULES)))
def problem(request):
    made = Problem(RULES[request.param], random.Random(request.param))
    made.described = Description(grammar.parse(made.text), {})
    made.inputs = [drawing.draw(made.described, seed).text() for seed in range(12)]
    return made


def test_what_is_drawn_is_legal(problem):
    shapes = largest.shapes(problem.described)[::2]
    drawn = (largest.draw(problem.described, 1, style, largest.AMPLE) for style in shapes)
    large = [each.text for each in drawn if each]
    assert [text for text in problem.inputs + large if not problem.is_legal(text)] == []
    assert len(set(problem.inputs)) > 9


def test_the_check_agrees_with_the_validator(problem):
    def is_read(text):
        try:
            return problem.described.read(text) is not None
        except IllegalError:
            return False

    rng = random.Random(0)
    outcomes = set()
    for text in problem.inputs:
        assert problem.described.read(text).text() == text
        for _ in range(6):
            word = rng.choice(list(re.finditer(rb"\S+", text)))
            other = rng.choice([b"0", b"1", b"2", b"8", b"", *text.split()])
            changed = text[: word.start()] + other + text[word.end() :]
            assert is_read(changed) == problem.is_legal(changed), changed
            outcomes.add(problem.is_legal(changed))
    assert outcomes == {True, False}


def test_what_is_shrunk_is_legal(problem):
    rng = random.Random(0)
    shorter = 0
    for text in sorted(problem.inputs, key=len)[-3:]:
        columns = Columns(problem.described)
        choices = columns.choices(columns.described.read(text))
        assert columns.replay(choices).text == text
        lowered = [each._replace(value=each.value // rng.choice((1, 1, 1, 2))) for each in choices]
        for draw in filter(None, map(columns.replay, [lowered, *islice(columns.cuts(choices), 6)])):
            assert problem.is_legal(draw.text), draw.text
            shorter += len(draw.text) < len(text)
    assert shorter


def test_a_printed_format_parses_back(problem):
    form = problem.described.plan.format
    again = grammar.parse(printing.as_text(form))
    assert again.layout == form.layout
    assert [r._replace(line=0) for r in again.rules] == [r._replace(line=0) for r in form.rules]


@pytest.mark.parametrize(
    ("text", "layout"),
    [
        ("n\na[n]\n4 <= n <= 9\n10 <= a <= 99", "n\na[n]"),
        ("t\nrepeat t:\n  n k\n  a[n]\n2 <= t <= 4\n2 <= n <= 9\n10 <= k, a <= 99", "t\nrepeat t:\n  n x\n  a[n]"),
        ("n\nrepeat n - 1:\n  u v\n4 <= n <= 9\nu v: tree on n", "n\nrepeat n - 1:\n  x y"),
        ("h w\nrepeat h:\n  g\n3 <= h <= 5 < w <= 9\ng: letters .#, length w", "n x\nrepeat n:\n  s"),
        ("repeat until 0:\n  n\n  a[n]\n2 <= n <= 9\n10 <= a <= 99", "repeat until 0:\n  n\n  a[n]"),
    ],
)  # fmt: skip
@pytest.mark.parametrize("seed", range(0, 9, 3))
def test_a_guess_finds_the_layout_that_made_its_samples(text, layout, seed):
    source = Description(grammar.parse(text), {})
    samples = {str(at): drawing.draw(source, seed + at).text() for at in range(3)}
    found = guess.guess(samples, seconds=60)
    assert printing.as_text(found.plan.format).startswith(layout + "\n\n")
    assert [found.read(sample).text() for sample in samples.values()] == list(samples.values())


WORDS = 'n m a s a[n] a[...] a[ ] repeat until to end either : \n \n \n\t 0 1 -1 2.5 10^9 <= <= < == != > , + - * / ^ ( ) | len sum min tree graph on letters length one of once sorted distinct permutation symmetric real prime " a-z $ \\le _ { } ⁵ ₁ é \0'


def test_no_text_ends_in_a_traceback():
    rng = random.Random(0)
    starts = [
        "",
        "n m\na[n]\ns\n",
        "n m\na[n]\ns\n1 <= ",
        "n\nrepeat n:\n  a m s\na: ",
        "n m\nm <= ",
    ]
    drawn = 0
    for _ in range(1000):
        text = rng.choice(starts) + " ".join(rng.choices(WORDS.split(" "), k=rng.randint(1, 4)))
        try:
            found = Description(grammar.parse(text), {})
            given = drawing.draw(found, 1).text()
        except UserError:
            continue
        assert found.read(given).text() == given
        drawn += 1
    assert drawn > 50
