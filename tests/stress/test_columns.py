"""A format's input as choices, and back."""

import pytest

from judge.stress.columns import Columns
from tests.inputs.notation import described, lines, one_line


def choices_of(columns, text):
    return columns.choices(columns.described.read(text))


@pytest.mark.parametrize(
    ("text", "given", "ranges", "halved"),
    [
        ("n/a[n]/1 <= n <= 5/-9 <= a <= 9", "2/8 -6", [(2, 1, 5), (8, -9, 9), (-6, -9, 9)], "1/4"),
        ("x/x: real/0 <= x <= 2", "1.500000", [(1_500_000, 0, 2_000_000)], "0.750000"),
        ("s/s: letters abc/1 <= len(s) <= 3", "cb", [(2, 1, 3), (2, 0, 2), (1, 0, 2)], "b"),
        ("s/s: one of up down left", "left", [(2, 0, 2)], "down"),
    ],
)
def test_each_value_is_a_choice_within_its_range(text, given, ranges, halved):
    columns = Columns(described(text))
    choices = choices_of(columns, lines(given).encode())
    assert [each[1:] for each in choices][-len(ranges) :] == ranges
    same = columns.replay(choices)
    assert (one_line(same.text), same.choices) == (given, choices)
    smaller = columns.replay(tuple(each._replace(value=each.value // 2) for each in choices))
    assert one_line(smaller.text) == halved


def test_a_letter_that_no_sample_has_is_kept():
    columns = Columns(described("s", "ab"))
    assert columns.replay(choices_of(columns, b"z!\n")).text == b"z!\n"


def test_choices_that_lead_to_no_legal_input_give_nothing():
    columns = Columns(described("a b/0 <= a, b <= 9/a * b == 6"))
    first, second = choices_of(columns, b"2 3\n")
    assert columns.replay((first._replace(value=4), second)) is None
