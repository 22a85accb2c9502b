"""The search for a failing input: what it finds, how sure it is, and what it says it could not do."""

import re
from contextlib import ExitStack
from itertools import count
from types import SimpleNamespace

import pytest

from judge.errors import JuryError, OverLimitError
from judge.grade.results import CaseResult
from judge.inputs.generator import Draw
from judge.stress import tester
from judge.stress.outcome import Failure, Interrupted
from judge.stress.search import Search, _Attempt
from tests.stress.programs import BRUTE, FORMAT, SAMPLE, SPIN, total, validator

pytestmark = pytest.mark.process
HOSTED = {"generator.py": "def generate(rng):\n    n = rng.randint(1, 30)\n    return f'{n}\\n' + ' '.join(str(rng.randint(0, 999)) for _ in range(n))"}  # fmt: skip
PRINTING = {"gen.awk": "BEGIN { n = 1 + ARGV[1] % 9; print n; while (n--) printf n ? \"7 \" : \"7\\n\" }"}  # fmt: skip
STRONGER = "for a stronger search, "
BOUNDS = "put the statement's bounds in format.txt (judge format --save starts it)"


def search(session, runs=30, progress=lambda _: None):
    return Search(session, runs, 1, progress).run()


def text_of(failure):
    return failure and failure.draw.text.decode()


@pytest.mark.parametrize(
    ("files", "twist", "verdict", "shrunk", "certain", "story"),
    [
        (HOSTED, "sum += $1 >= 500", "WA", "1\n500\n", "1\n500\n", r"on input \d+, shrunk from \d+ to 6 bytes"),
        (FORMAT, "if ($NF >= 50) exit 3", "RE", "1\n50\n", "1\n50\n", r"on input \d+, shrunk from \d+ to 5 bytes"),
        (FORMAT | validator("n >= 2"), "sum++", "WA", "2\n0 0\n", "2\n0 0\n", r"on input \d+, shrunk"),
        ({"format.txt": FORMAT["format.txt"] + "# unread: It is so."}, "sum++", "WA", "1\n0\n", None, r"on input \d+, shrunk"),
        ({}, "sum += $1 == $NF", "WA", "3\n2 1 2\n", None, r"on input \d+, shrunk"),
        (validator("n >= 4"), "sum++", "WA", "4\n1 1 1 1\n", "4\n1 1 1 1\n", r"on input \d+, shrunk"),
        (PRINTING, "sum += n >= 3", "WA", "3\n1 1 1\n", "3\n7 7 7\n", "on the shortest failure among 30 inputs, shrunk from 8 to 8 bytes"),
        (PRINTING, "sum += $1 == 7 && n == 1", "WA", "1\n7\n", "1\n7\n", "on the shortest failure among 30 inputs, not shrunk because nothing smaller was found to fail"),
        (PRINTING | {"format.txt": "n\na[n]\na <= 5"}, "sum++", "WA", "1\n7\n", "1\n7\n", r".*, not shrunk because it breaks format.txt:3 \(a is 7, against a <= 5\)"),
        (PRINTING | {"format.txt": "n\na[m]"}, "sum++", "WA", "1\n7\n", "1\n7\n", '.*, not shrunk because format.txt:2: unknown value "m"'),
    ],
)  # fmt: skip
def test_a_failure_is_shrunk_as_far_as_is_legal(
    session_on, files, twist, verdict, shrunk, certain, story
):
    found = search(session_on(SAMPLE | BRUTE | files | {"solution.awk": total(twist)}))
    assert (found.verdict, text_of(found.failure), text_of(found.certain)) == (
        verdict,
        shrunk,
        certain,
    )
    assert re.match(story, found.story) and found.is_shrunk == ("not shrunk" not in story)
    assert found.rests_on_guess == (shrunk != certain)
    assert (found.reason, found.seed, found.advice) == (found.failure.result.reason, 1, "")
    assert found.failure.expected == b"%d\n" % sum(map(int, shrunk.split()[1:]))


@pytest.mark.parametrize(
    ("files", "verdict", "advice"),
    [
        (FORMAT | BRUTE, "AC", ""),
        (HOSTED | {"reference.awk": total()}, "AC", ""),
        (BRUTE, "AC", STRONGER + BOUNDS),
        (FORMAT, "DONE", f"no answer was checked; {STRONGER}add brute.py or brute.cpp, a slow and simple solution"),
        ({}, "DONE", f"no answer was checked; {STRONGER}add brute.py or brute.cpp, a slow and simple solution, and {BOUNDS}"),
        (BRUTE | {"gen.awk": "BEGIN { print 1; print ARGV[1] % 3 }"}, "AC", "gen.awk hardly varies: 3 different in 12; it gets a seed as its argument"),
        (BRUTE | {"gen.awk": "BEGIN { print 1; print ARGV[1] % 4 }"}, "AC", ""),
        (BRUTE | {"generator.py": "def generate(rng): return '1\\n1'"}, "AC", "generator.py hardly varies: 1 different in 12"),
    ],
)  # fmt: skip
def test_a_search_that_finds_nothing_says_how_weak_it_was(session_on, files, verdict, advice):
    told = []
    found = search(session_on(SAMPLE | files | {"solution.awk": total()}), 12, told.append)
    assert (found.verdict, found.runs, found.failure, found.advice) == (verdict, 12, None, advice)
    assert told == [f"{done} of 12 inputs" for done in range(1, 13)]


def test_under_a_guess_illegal_inputs_are_dropped_and_counted(session_on):
    files = {"brute.awk": total("if (n == 3) exit 1"), "solution.awk": total("sum *= n > 4")}
    found = search(session_on(SAMPLE | files | validator("n != 4")))
    pattern = r"the validator refused (\d+) inputs \(no\); (\d+) inputs were dropped, as brute.awk failed: exit status 1;"
    refused, dropped = map(int, re.match(pattern, found.advice).groups())
    assert (found.verdict, found.runs) == ("AC", 30 - refused - dropped) and 0 < found.runs < 30


def test_a_generators_later_inputs_are_validated_if_they_go_wrong(session_on, monkeypatch):
    monkeypatch.setattr("judge.stress.search._VALIDATED", 0)
    files = {"solution.awk": total("sum += n == 2"), "brute.awk": total("if (n == 3) exit 1")}
    found = search(session_on(SAMPLE | PRINTING | files | validator("n > 3")), 27)
    # Each size comes three times. Those with n = 1 pass, so the validator never sees them.
    assert (found.verdict, found.runs) == ("AC", 21)
    assert found.advice == "the validator refused 6 inputs (no)"


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (PRINTING | {"brute.awk": total("if ($1 == 7) exit 1")}, "brute.awk failed: exit status 1"),
        (PRINTING | validator("$1 != 7"), r"every input from gen.awk was refused \(no\); mend it"),
        (validator('$0 == "3 1 4 1 5"'), r"the guessed format was refused \(no\); write format.txt"),
        ({"generator.py": "def largest(rng): pass"}, r"no function generate\(rng\)"),
        (FORMAT | BRUTE | {"problem.yaml": "checker: c.awk", "c.awk": "NR == 1 && $1 != 5 { exit 3 }"}, "c.awk failed: exit status 3"),
        (FORMAT | BRUTE | {"problem.yaml": "checker: c.awk", "c.awk": "BEGIN { exit 3 }"}, "c.awk failed: exit status 3"),
    ],
)  # fmt: skip
def test_a_fault_of_the_jury_ends_the_search(session_on, files, message):
    with pytest.raises(JuryError, match=message):
        search(session_on(SAMPLE | {"solution.awk": total()} | files), 10)


def test_a_generator_that_ignores_its_seed_is_noticed(session_on):
    """Its two kinds of input take turns, so it never repeats; a coin would, half of the time."""
    generator = "from itertools import cycle\nturns = cycle('1123')\ndef generate(rng): return '1\\n' + next(turns)"
    session = session_on(
        SAMPLE | BRUTE | {"generator.py": generator, "solution.awk": total("sum++")}
    )
    session.pool.jobs = 1
    assert search(session, 1).advice == (
        "generator.py gives other inputs for the same seed, so --seed cannot repeat this search; "
        "take all its randomness from rng"
    )


@pytest.mark.parametrize(("seconds", "is_ahead"), [(0, True), (0.01, False)])
def test_a_quick_generator_is_asked_for_later_inputs_ahead(
    session_on, monkeypatch, seconds, is_ahead
):
    clock = SimpleNamespace(monotonic=count(0, seconds).__next__)
    monkeypatch.setattr("judge.stress.search.time", clock)
    searching = Search(session_on(HOSTED | {"solution.awk": total()}), 40, 1, print)
    worker = searching.session.pool.worker()
    with ExitStack() as stack:
        searching.source.start(stack)
        host = searching.source.hosts.of(worker)
        stocked = Draw(b"ahead")
        monkeypatch.setattr(host, "draw_ahead", lambda _, seeds, __: dict.fromkeys(seeds, stocked))
        searching.draw(worker, 1)
        assert searching.ahead == {}
        searching.draw(worker, 0)
        assert list(searching.ahead) == (searching.seeds[16:32] if is_ahead else [])
        assert (searching.draw(worker, 17) == stocked) == is_ahead


def test_a_slow_input_is_shrunk_to_one_that_is_clearly_too_slow(session_on):
    files = {
        "solution.awk": total(f"if ($1 >= 3) {SPIN}"),
        "format.txt": "n\na[n]\nn == 1\n0 <= a <= 7",
    }
    found = search(session_on(files, time_limit=0.05))
    assert (found.verdict, text_of(found.failure)) == ("TLE", "1\n3\n")
    assert found.failure.result.cut_short


def test_a_slow_brute_force_gives_way_to_the_reference(session_on, monkeypatch):
    monkeypatch.setattr(tester, "_BRUTE_SECONDS", 0.05)
    files = SAMPLE | FORMAT | {"solution.awk": total(), "brute.awk": total(f"if (n != 5) {SPIN}")}
    alone = tester.Tester(session_on(files), print)
    worker = alone.pool.worker()
    reasons = []
    for level in (0, 0, 0, 1):
        with pytest.raises(OverLimitError) as caught:
            alone.answer(worker, b"1\n7\n", quickly=True, level=level)
        reasons.append(caught.value.reason)
    tried = "brute.awk failed: used more than 0.05 s of CPU time"
    assert reasons == [tried, tried, "brute.awk is too slow", tried]
    assert caught.value.details == "on the input:\n1\n7\n"
    unanswered = search(session_on({"format.txt": "n\na[n]\nn < 5", "cases/sample-1.in": "1\n14"} | {"brute.awk": total(f"if (sum != 14) {SPIN}")}), 2)  # fmt: skip
    assert unanswered.verdict == "DONE"
    assert unanswered.advice == "the trusted program was too slow to answer 2 inputs"
    answered = search(session_on({"reference.awk": total()}), 2)
    assert (answered.verdict, answered.advice) == ("AC", "")


def test_an_interrupt_keeps_the_smallest_failure_so_far(session_on):
    sizes = []

    def progress(text):
        if text.startswith("shrinking"):
            sizes.append(int(text.split()[1]))
        if len(sizes) == 2:
            raise KeyboardInterrupt(2)

    with pytest.raises(Interrupted) as caught:
        search(session_on(BRUTE | HOSTED | {"solution.awk": total("sum++")}), 5, progress)
    found = caught.value.outcome
    assert found.story == "on input 1, shrunk from {} to {} bytes before the interrupt".format(
        *sizes
    )
    assert len(found.failure.draw.text) == sizes[1] < sizes[0] and caught.value.args == (2,)


@pytest.mark.parametrize(("twist", "verdict"), [("", "AC"), ("sum++", "WA")])
def test_out_of_time_only_the_first_input_is_tried(session_on, twist, verdict):
    session = session_on(BRUTE | FORMAT | {"solution.awk": total(twist)})
    found = Search(session, 30, 1, print, seconds=0).run()
    assert (found.verdict, found.runs, found.is_shrunk) == (verdict, 1, False)


def test_shrinking_keeps_to_its_budget(session_on, monkeypatch):
    files = BRUTE | HOSTED | {"solution.awk": total("sum++")}
    lengths = []
    for budget in (0, 1, 1500):
        monkeypatch.setattr("judge.stress.reduction._BUDGET", budget)
        lengths.append(len(search(session_on(files)).failure.draw.text))
    assert lengths[0] > lengths[1] > lengths[2] == 4


@pytest.mark.parametrize(
    ("verdict", "runs", "end"), [("WA", 999, 105), ("TLE", 999, 25), ("WA", 50, 50)]
)
def test_the_look_for_a_shorter_failure_is_bounded(session_on, verdict, runs, end):
    searching = Search(session_on(PRINTING | {"solution.awk": ""}), runs, 1, print)
    searching.done = 5
    first, second = (
        Failure(Draw(text), None, b"", CaseResult("stress", verdict)) for text in (b"123", b"12")
    )
    asked = []

    def next_failure(*arguments):
        asked.append(arguments)
        return second if len(asked) == 1 else None

    searching.next_failure = next_failure
    assert (searching.shortest(first), asked) == (second, [(end, 3), (end, 2)])


@pytest.mark.parametrize(
    ("text", "trouble", "earlier", "is_kept"),
    [
        (b"1" * 4095, "none", 29, True),
        (b"1" * 4096, "none", 0, False),
        (b"1", "none", 30, False),
        (b"1", "illegal", 0, False),
    ],
    ids=["last", "too long", "too many", "illegal"],
)
def test_some_short_legal_inputs_are_kept_for_a_guess(session_on, text, trouble, earlier, is_kept):
    searching = Search(session_on(PRINTING | {"solution.awk": ""}), 99, 1, print)
    for _ in range(earlier):
        searching.count(_Attempt(b"0"))
    searching.count(_Attempt(text, trouble=trouble))
    assert searching.examples.get(f"input {earlier + 1}") == (text if is_kept else None)


def test_two_outputs_may_lie_on_both_sides_of_the_truth(session_on):
    files = {
        "problem.yaml": "tolerance: 0.01\ncases: [{name: sample-1, input: 0, output: 0.5}]",
        "format.txt": "n\n0 <= n <= 9\n",
        "brute.awk": "{ print 0.491 }",
    }
    for output, verdict in (("0.509", "AC"), ("0.512", "WA")):
        session = session_on(files | {"solution.awk": f"{{ print {output} }}"})
        assert Search(session, 3, 1, print).run().verdict == verdict
