"""A slow brute force is named, and gets the small inputs first."""

import pytest

from judge.errors import OverLimitError
from judge.stress import tester
from judge.stress.search import Search
from judge.stress.slowness import Slowness
from tests.stress.programs import SAMPLE, SPIN, total

# It gives arrays of these lengths to the seeds of a search, in turn.
LENGTHS = [9, 12, 10, 2, 1, 3]


@pytest.mark.parametrize(
    ("text", "seconds", "limit", "said"),
    [
        (b"2\n1 1\n", 0.29, 1, ""),
        (b"2\n1 1\n", 0.34, 1, "brute.py is slow: it took 0.3 s on an input of 3 values"),
        (b"999999\n", 1.02, 1, "brute.py is slow: it took over 1 s on an input of 1 value"),
    ],
)
def test_the_first_slow_run_is_described(text, seconds, limit, said):
    slowness = Slowness()
    slowness.count_run("brute.py", text, seconds, limit)
    assert (slowness.first, slowness.is_expected(text)) == (said, bool(said))


@pytest.mark.parametrize(
    ("text", "is_expected"),
    [(b"99 99 99", True), (b"1 1 1 1 1", True), (b"1 1 1 1", False), (b"99999 99999", False)],
)
def test_an_input_waits_only_if_it_has_as_many_values_and_is_as_long(text, is_expected):
    slowness = Slowness()
    slowness.count_run("brute.py", b"10 10 10", 0.5, 1)
    assert slowness.is_expected(text) == is_expected


@pytest.fixture
def searching(session_on, monkeypatch):
    """Return a search whose brute force is too slow from 9 elements on, and what it has noted."""
    monkeypatch.setattr(tester, "_BRUTE_SECONDS", 0.05)

    def make(twist, **more):
        generator = 'BEGIN { n = ARGV[1]; print n; while (n--) printf n ? "7 " : "7\\n" }'
        brute = total(f"if (n >= 9) {SPIN}")
        files = {"gen.awk": generator, "brute.awk": brute, "solution.awk": total(twist)}
        session = session_on(SAMPLE | files)
        session.pool.jobs = 1
        checker = session.limits.checker._replace(cpu=0.1)
        session.limits = session.limits._replace(checker=checker)
        notes = []
        search = Search(session, len(LENGTHS), 1, print, note=notes.append, **more)
        search.seeds = LENGTHS
        return search, notes

    return make


@pytest.mark.process
def test_a_bug_on_small_inputs_is_found_before_the_slow_ones_are_tried(searching):
    search, notes = searching("sum += n == 1")
    search.shortest = lambda failure: failure
    found = search.run()
    assert (found.verdict, found.runs, found.certain.draw.text) == ("WA", 2, b"1\n7\n")
    assert notes == [
        "brute.awk is slow: it took over 0.05 s on an input of 10 values, "
        "so smaller inputs are tried first"
    ]


@pytest.mark.process
def test_inputs_that_were_put_off_get_the_full_time_from_the_smallest_up(searching):
    search, _ = searching("")
    with pytest.raises(OverLimitError, match=r"more than 0\.1 s") as caught:
        search.run()
    assert caught.value.details.startswith("on the input:\n9\n")
    assert (search.done, [LENGTHS[index] for index in search.waiting]) == (3, [9, 10, 12])


@pytest.mark.process
def test_a_search_that_is_short_of_time_puts_nothing_off(searching):
    search, _ = searching("", seconds=600)
    with pytest.raises(OverLimitError):
        search.run()
    assert (search.done, search.put_off) == (0, [])
