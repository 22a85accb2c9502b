"""An input against its format: its table, or why it is illegal."""

import pytest

from judge.inputs.language import reading
from judge.inputs.language.model import FormatError, IllegalError
from judge.inputs.language.primes import is_prime
from tests.inputs.notation import described, lines, one_line


@pytest.mark.parametrize(
    ("text", "given", "columns", "written"),
    [
        ("n/a[n] x", "\ufeff 2 \r//+1  -2 3", [[2], [1, -2], [3]], "2/1 -2 3"),
        ("n/a[n]/x", "0/5", [[0], [], [5]], "0//5"),
        ("n/a[n] x", "0/5", [[0], [], [5]], "0/5"),
        ('""/s k a[len(s) - k]', "abc 1 4 5", [[3], ["abc"], [1], [4, 5]], "/abc 1 4 5"),
        ("x w[...]", "1 2 3", [[1], [2], [2, 3]], "1 2 3"),
        ("repeat until 0 0:/  a b/x", "1 0/0 2/0 0/9", [[2], [1, 0], [0, 2], [9]], "1 0/0 2/0 0/9"),
        ("repeat to end:/  k/  a[k]", "1/5/2/6 7//", [[2], [1, 2], [5, 6, 7]], "1/5/2/6 7"),
        ('repeat 3:/  either:/    1 x/    1 y z/    "q"', "1 4 5/q/1 6", [[1, 2, 0], [6], [4], [5]], "1 4 5/q/1 6"),
        ("x y/x: real/y: real", "-0.0000001 2", [[-1e-7], [2.0]], "0.000000 2.000000"),
    ],
)  # fmt: skip
def test_an_input_becomes_columns_and_text_again(text, given, columns, written):
    table = described(text).read(lines(given).encode())
    assert list(table.columns.values()) == columns
    assert one_line(table.text()) == written


EDGES = "n m/repeat m:/  u v/u v: "


@pytest.mark.parametrize(
    ("text", "given", "line", "cause"),
    [
        ("n/x", "1", 2, 'it ends where "x" belongs'),
        ("n/x", "1/2//3", 2, "its line 4 comes after the format's end"),
        ("n/a[n]", "2//1", 2, 'its line 3 has 1 value, too few for "a[n]"'),
        ("n/a[n]", "2/1 2 3", 2, 'its line 2 has 3 values, too many for "a[n]"'),
        ("x w[...]", "1", 1, 'its line 1 has 1 value, too few for "x w[...]"'),
        ('"go" x', "stop 1", 1, 'its line 1 has "stop" where "go" belongs'),
        ("a[2]", "1 2.0", 1, 'its line 1 has "2.0" for a, which is a whole number'),
        ("x/x: real", "x" * 41, 1, f'its line 1 has "{"x" * 37}..." for x, which is a number'),
        ("x/x: real", "x" * 40, 1, f'its line 1 has "{"x" * 40}" for x, which is a number'),
        ("n/a[n - 2]", "1", 2, "n - 2 is -1 at its line 1"),
        ("n/a[2^n]", "-1", 2, "2^n is 0.5 at its line 1"),
        ("n/a[6 / n]", "0", 2, "6 / n is undefined at its line 1"),
        ("repeat until 0 0:/  a b", "1 2", 1, 'it ends before its closing line "0 0"'),
        ("either:/  1 x/  2 y", "/3 4", 1, 'its line 2, "3 4", fits none of the choices'),
        ("either:/  1 x/  2 y", "", 1, "its end fits none of the choices"),
        ("n/a[n]/a < n", "3/1 3 4", 3, "a is 3 and n is 3, against a < n"),
        ("a[2] b[2]/a != b", "1 2 3 2", 2, "a is 2 and b is 2, against a != b"),
        ("a[2] b[2]/a == b", "1 2 2 2", 2, "a is 1 and b is 2, against a == b"),
        ("n x/x <= 6 / n", "0 1", 2, "x <= 6 / n cannot be computed"),
        ("a[2]/sum a < 5", "2 3", 2, "the sum of a is 5, against sum a < 5"),
        ("a[2]/a: even", "2 -3", 2, 'a is -3, against "a: even"'),
        ("a[2]/a: odd", "-3 2", 2, 'a is 2, against "a: odd"'),
        ("a[2]/a: prime", "2 9", 2, 'a is 9, against "a: prime"'),
        ("a[2]/a: one of 1 3", "1 2", 2, 'a is 2, against "a: one of 1 3"'),
        ("a[2]/a: one of L R", "L U", 2, 'a is U, against "a: one of L R"'),
        ("s/s: letters ab, once S", "aSc", 2, 's is aSc, against "s: letters ab"'),
        ("s[2]/s: once SE", "SE aE", 2, 'E comes 2 times, against "s: once SE"'),
        ("s/s: once S", "a", 2, 'S comes 0 times, against "s: once S"'),
        ("a[4]/a: sorted", "1 1 3 2", 2, '2 comes after 3, against "a: sorted"'),
        ("a[3]/a: distinct", "1 2 2", 2, '2 comes twice, against "a: distinct"'),
        ("repeat 3:/  either:/    1 a/    2/a: distinct", "1 5/2/1 5", 5, '5 comes twice, against "a: distinct"'),
        ("a[3] b[3]/a b: distinct", "1 1 1 2 3 2", 2, '(1, 2) comes twice, against "a b: distinct"'),
        ("a[3]/a: permutation", "1 1 3", 2, '1 comes twice, against "a: permutation"'),
        ("a[3]/a: permutation", "1 2 4", 2, 'a is 4 among 3 values, against "a: permutation"'),
        ("a[3]/a: permutation", "1 2 0", 2, 'a is 0 among 3 values, against "a: permutation"'),
        ("repeat 2:/  a[2]/a: symmetric", "0 1/2 0", 3, 'a is not, against "a: symmetric"'),
        ("repeat 2:/  a[2]/a: symmetric", "0 1/1 1", 3, 'a is not, against "a: symmetric"'),
        ("repeat 2:/  s/s: letters 01, symmetric", "011/101", 3, 's is not, against "s: symmetric"'),
        (EDGES + "graph on n", "3 1/1 4", 4, 'the edge 1 4 leaves the vertices 1 to 3, against "u v: graph on n"'),
        (EDGES + "graph on n", "3 1/0 1", 4, 'the edge 0 1 leaves the vertices 1 to 3, against "u v: graph on n"'),
        (EDGES + "graph on n/0 <= u", "3 1/3 1", 4, 'the edge 3 1 leaves the vertices 0 to 2, against "u v: graph on n"'),
        (EDGES + "graph on n", "3 1/2 2", 4, 'the edge 2 2 is a loop or a double, against "u v: graph on n"'),
        (EDGES + "graph on n", "3 2/1 2/2 1", 4, 'the edge 2 1 is a loop or a double, against "u v: graph on n"'),
        (EDGES + "tree on n", "4 3/1 2/2 3/3 1", 4, 'the edge 3 1 closes a cycle, against "u v: tree on n"'),
        (EDGES + "connected graph on n", "4 3/1 2/2 3/3 1", 4, 'the 4 vertices are not connected, against "u v: connected graph on n"'),
        (EDGES + "dag on n", "4 4/4 1/1 2/2 3/3 1", 4, 'the edges form a cycle, against "u v: dag on n"'),
    ],
    ids=lambda value: str(value)[:30],
)  # fmt: skip
def test_an_illegal_input_is_explained(text, given, line, cause):
    with pytest.raises(IllegalError) as caught:
        described(text).read(lines(given).encode())
    assert (caught.value.line, caught.value.cause) == (line, cause)


def test_rounds_that_read_nothing_come_to_an_end(monkeypatch):
    monkeypatch.setattr("judge.inputs.language.reading._MOST_EMPTY_ROUNDS", 10)
    found = described("n/repeat n:/  a[0]")
    assert found.read(b"18").text() == b"18\n" + b"\n" * 18
    with pytest.raises(IllegalError, match="it ends before the repeat does"):
        found.read(b"19")


@pytest.mark.parametrize(
    ("text", "sample", "message"),
    [
        ("n/1 <= n <= 3", "7", "format.txt:2: sample-1 does not fit: n is 7, against n <= 3"),
        ("n", "1 2", 'format.txt:1: sample-1 does not fit: its line 1 has 2 values, too many for "n"'),
    ],
)  # fmt: skip
def test_a_sample_must_fit(text, sample, message):
    with pytest.raises(FormatError) as caught:
        described(text, sample)
    assert str(caught.value) == f"{message}; mend this line or the case"


def test_primes_against_trial_division():
    primes = [n for n in range(2, 4000) if all(n % d for d in range(2, int(n**0.5) + 1))]
    assert list(filter(is_prime, range(-5, 4000))) == primes
    assert is_prime(2**61 - 1) and is_prime(998244353)
    assert not is_prime(3215031751) and not is_prime(149491 * 747451 * 34233211)  # pseudoprimes


@pytest.mark.parametrize(
    "odd", ["-7 +8", "7 8 \r", " 7\t8", "\n7 8", "7", "7 8 9", "7 8.0", "7 1_0", "7 \u0668", ""]
)
def test_many_lines_at_once_are_read_as_they_are_one_by_one(monkeypatch, odd):
    plan = described("n/repeat n:/  x y/x, y <= 99").plan
    rows = [odd if row == 30 else f"{row} {-row}" for row in range(60)]
    text = "\n".join(["60", *rows]).encode()

    def facts():
        reader = reading.Reader(plan, text)
        try:
            reader.read()
        except IllegalError as error:
            return error.cause
        return reader.columns, reader.borders, reader.latest, reader.after_blank, reader.after_text

    monkeypatch.setattr(reading, "_BATCH", 7)
    at_once = facts()
    monkeypatch.setattr(reading, "_MANY_ROUNDS", 61)
    assert at_once == facts()
