"""An import ends where the site's record ends, and a problem has one id."""

import json
import time
from pathlib import Path

import pytest

from judge.practice import attempts, imports, marks, store, transfer, twins
from judge.practice.facts import Facts, all_facts, describe, facts_of
from judge.practice.merging import Merged, merge
from judge.practice.standing import standings
from tests.practice.made import at, attempt, codeforces, day, mark, readme

NEW, SAME, CORRECTED = Merged(1, 0, 0, {}), Merged(0, 0, 1, {}), Merged(0, 1, 0, {})


@pytest.fixture
def bring(command, database):
    """Import a JSON value."""

    def bring(value, folders=None, into=database):
        command.write({"a.json": json.dumps(value)})
        return merge(into, imports.read(Path("a.json")), folders or {})

    return bring


def verdicts(database, problem="codeforces/1a"):
    return [each.verdict for each in attempts.of(database, problem)]


OK, PRETESTS = codeforces(), codeforces(testset="PRETESTS")
HACKED, WRONG = codeforces(7, "CHALLENGED"), codeforces(7, "WRONG_ANSWER")
LATER = codeforces(8, "WRONG_ANSWER", contest=5, sent=2)


@pytest.mark.parametrize(
    ("first", "second", "merged", "verdict"),
    [
        ([OK], [OK], SAME, "AC"),
        ([PRETESTS], [OK], CORRECTED, "AC"),
        ([PRETESTS], [WRONG], CORRECTED, "WA"),
        ([OK], [HACKED], CORRECTED, "WA"),
        ([OK], [codeforces(7, "SKIPPED")], CORRECTED, "DONE"),
        ([OK], [WRONG], CORRECTED, "WA"),  # judged again
        ([WRONG], [OK], CORRECTED, "AC"),
        ([HACKED], [LATER, OK], Merged(1, 1, 0, {}), "AC"),  # the hack was withdrawn
        ([OK], [LATER, OK], Merged(1, 0, 1, {}), "AC"),
        # An older file undoes nothing.
        ([OK], [PRETESTS], SAME, "AC"),
        ([HACKED], [OK], SAME, "WA"),
        ([LATER, WRONG], [OK], SAME, "WA"),
        # Nor does an older page of the same file.
        ([], [HACKED, OK], NEW, "WA"),
        ([], [PRETESTS, OK, PRETESTS], NEW, "AC"),
    ],
)
def test_the_later_verdict_holds(database, bring, first, second, merged, verdict):
    bring(first)
    assert (bring(second), verdicts(database)) == (merged, [verdict])
    status = "solved" if verdict == "AC" else "attempted"
    assert standings(database, {}, ())[0].status == status
    assert database.execute("SELECT * FROM days").fetchone() == (day(1), 1)


@pytest.mark.parametrize(
    ("here", "there", "merged", "verdict"),
    [(OK, HACKED, CORRECTED, "WA"), (HACKED, OK, SAME, "WA"), (WRONG, OK, SAME, "WA")],
)
def test_an_export_brings_only_verdicts_known_to_be_later(
    database, bring, here, there, merged, verdict
):
    with store.transaction(Path("elsewhere.db")) as other:
        bring([there], into=other)
        export = json.loads(transfer.export(other))
    bring([here])
    assert (bring(export), verdicts(database)) == (merged, [verdict])


@pytest.mark.unix
def test_a_new_time_zone_moves_no_attempt(database, bring, monkeypatch):
    bring([OK])
    monkeypatch.setenv("TZ", "KST-9")
    time.tzset()
    bring([LATER, HACKED])
    assert [each.at for each in attempts.latest(database, None)] == [
        at(1),
        "2024-01-02T21:00:00+09:00",
    ]


def test_the_site_rates_anew_and_the_users_title_stays(database, bring):
    describe(database, "codeforces/1a", Facts("Mine", tags=("old",), difficulty="800"))
    bring([OK])
    bring([OK | {"problem": {"contestId": 1, "index": "A"}}])
    url = "https://codeforces.com/contest/1/problem/A"
    assert facts_of(database, "codeforces/1a") == Facts(
        "Mine", "codeforces", url, ("old", "math"), "1000"
    )


def test_a_repository_imported_as_it_grows_keeps_each_source(command, database):
    steps = [
        ({}, NEW, [("", 1)]),
        ({"빼기.py": "1"}, CORRECTED, [("1", 2)]),
        ({"빼기.py": "2"}, NEW, [("1", 2), ("2", 3)]),
        ({"빼기.cc": "3"}, Merged(1, 0, 1, {}), [("1", 2), ("2", 3), ("3", 4)]),
    ]
    for sent, (files, merged, kept) in enumerate(steps, 1):
        command.write(
            {
                f"hub/{name}": text
                for name, text in ({"README.md": readme(sent=sent)} | files).items()
            }
        )
        assert merge(database, imports.read(Path("hub")), {}) == merged
        found = [
            (attempts.source_text(database, each), each.at)
            for each in attempts.of(database, "boj/1001")
        ]
        assert found == [(text, at(number)) for text, number in kept]
        assert database.execute("SELECT * FROM days").fetchall() == [
            (day(number), 1) for _, number in kept
        ]
    command.write({"bare/README.md": readme()})
    assert merge(database, imports.read(Path("bare")), {}) == SAME


@pytest.mark.parametrize(
    ("problems", "expected"),
    [
        ("10c X 900, 9a X 900", ["9a 10c"]),
        ("9a X 900, 10c1 X 900, 11b X 900, 13a X 900", ["9a 10c1", "10c1 11b"]),
        ("9a X 900, 10c Y 900", []),
        ("9a X 900, 10c X 1000", []),
        ("9a X 900, 11c X 900", []),
        ("9a X , 10c X ", []),
        ("9a  900, 10c  900", []),
        ("9a1 X 900, 9a2 X 900, 10c X 900", []),
        ("100001a X 900, 100002a X 900", []),
    ],
)
def test_twins(problems, expected):
    rows = (row.split(" ") for row in problems.split(", "))
    facts = {f"codeforces/{name}": Facts(title, difficulty=rating) for name, title, rating in rows}
    assert [" ".join(pair).replace("codeforces/", "") for pair in twins.pairs(facts)] == expected


A, C = "codeforces/9a", "codeforces/10c"
FAILED_A = codeforces(1, "WRONG_ANSWER", 9, "A")
SOLVED_C = codeforces(2, "OK", 10, "C", sent=2)


@pytest.mark.parametrize(
    ("earlier", "rows", "folders", "kept"),
    [
        ([], [FAILED_A, SOLVED_C], {}, C),
        ([], [codeforces(1, "WRONG_ANSWER", 10, "C"), codeforces(2, "OK", 9, "A", sent=2)], {}, A),
        ([FAILED_A], [SOLVED_C], {}, A),
        ([SOLVED_C], [FAILED_A], {}, C),
        ([], [FAILED_A, SOLVED_C], {A: ""}, A),
    ],
)
def test_twins_become_one_problem(database, bring, earlier, rows, folders, kept):
    (alias,) = {A, C} - {kept}
    bring(earlier)
    assert bring(rows, folders) == Merged(len(rows), 0, 0, {alias: kept})
    for again in (rows[:1], rows[-1:]):
        assert bring(again, folders) == SAME
    (found,) = standings(database, {}, ())
    assert (found.id, found.aliases, found.status, verdicts(database, kept)) == (
        kept,
        (alias,),
        "solved",
        ["WA", "AC"],
    )
    assert found.url.endswith("9/problem/A" if kept == A else "10/problem/C")


def test_a_folder_made_later_takes_the_problem_over_and_two_folders_stay_apart(database, bring):
    bring([FAILED_A, SOLVED_C])
    assert bring([SOLVED_C], {A: ""}).joined == {C: A}
    assert {name: facts.aliases for name, facts in all_facts(database).items()} == {A: (C,)}
    assert bring([codeforces(3, "OK", 10, "C", sent=3), SOLVED_C], {A: "", C: ""}) == Merged(
        1, 0, 1, {}
    )
    assert (verdicts(database, A), verdicts(database, C)) == (["WA", "AC"], ["AC"])


def test_a_join_outlasts_a_new_title_and_a_run_under_the_alias(database, bring):
    bring([FAILED_A, SOLVED_C])
    describe(database, C, facts_of(database, C)._replace(title="Mine"))
    attempts.add(database, [attempt(3, "RE", problem=A)])
    assert (bring([FAILED_A]), verdicts(database, C)) == (SAME, ["WA", "AC", "RE"])


def test_two_histories_that_kept_different_twins_agree_after_an_export(database, bring):
    with store.transaction(Path("elsewhere.db")) as other:
        bring([FAILED_A, SOLVED_C], {A: ""}, into=other)
        export = json.loads(transfer.export(other))
    bring([FAILED_A, SOLVED_C])
    assert bring(export) == Merged(0, 0, 2, {})
    assert (list(all_facts(database)), verdicts(database, C)) == ([C], ["WA", "AC"])


GROUP = "https://codeforces.com/group/Ab1/contest/219856/problem/A"
OLD, GYM = "codeforces/219856a", "gym/219856a"


@pytest.mark.parametrize(
    ("name", "folders", "joined", "homes"),
    [
        (OLD, {OLD: GROUP}, {GYM: OLD}, [OLD, OLD]),
        (OLD, {}, {OLD: GYM}, [GYM, GYM]),
        (OLD, {OLD: GROUP, GYM: ""}, {}, [GYM, OLD]),
        (OLD, {OLD: GROUP, "mine/a": GROUP}, {}, [GYM, OLD]),
        (OLD, {OLD: "https://a.example"}, {}, [GYM, OLD]),
        ("./loose", {}, {}, [GYM, "./loose"]),
    ],
)
def test_ids_with_one_address_become_one_problem(database, bring, name, folders, joined, homes):
    describe(database, name, Facts(url=GROUP))
    attempts.add(database, [attempt(2, problem=name)])
    assert bring([], folders).joined == {}  # an import touches only its own problems
    assert bring([codeforces(contest=219856)], folders).joined == joined
    assert [each.problem for each in attempts.latest(database, None)] == homes
    assert all_facts(database).keys() == set(homes)


@pytest.mark.parametrize(
    ("field", "earlier", "later", "expected"),
    [
        ("note", "one", "two", "one\ntwo"), ("note", "one", "one more", "one more"), ("note", "one", "", "one"),
        ("tags", "x\ny", "z\nx", "x\ny\nz"), ("reviewed", "10", "9", "10"), ("status", "accepted", "todo", "todo"),
    ],
)  # fmt: skip
@pytest.mark.parametrize("order", [(A, C), (C, A)])
def test_a_join_loses_no_mark(database, bring, order, field, earlier, later, expected):
    marks.put(database, mark(3, field, earlier, order[0]))
    marks.put(database, mark(4, field, later, order[1]))
    bring([FAILED_A, SOLVED_C])
    assert marks.by_problem(database) == {C: {field: mark(4, field, expected, C)}}


def test_what_the_command_says(command):
    rows = [FAILED_A, SOLVED_C, codeforces(3, contest=219856, colour=1), PRETESTS, 5]
    command.write(
        {
            "problems/mine/219856a/problem.yaml": f"url: {GROUP}",
            "a.json": json.dumps(rows),
            "b.json": json.dumps([OK]),
        }
    )
    assert sorted(command("history", "--import", "a.json").stderr.splitlines()) == [
        "codeforces/9a is the same problem as codeforces/10c, and is kept under that id",
        "gym/219856a is the same problem as mine/219856a, and is kept under that id",
        "new attempts: 4; already here: 0; unreadable: 1",
        'warning: a.json: record 3 (id 3): the key "colour" is not understood, and is not applied',
        "warning: a.json: record 4 (id 7): codeforces/1a has passed only PRETESTS, so it does not count as accepted",
        "warning: skipped a.json: record 5: it is not an object with the fields of a submission",
    ]
    assert (
        command("history", "--import", "b.json").stderr
        == "new attempts: 0; already here: 0; corrected: 1\n"
    )
    for name in (A, "9a", "https://codeforces.com/contest/9/problem/A"):
        assert [each["problem"] for each in command.json("history", name)["attempts"]] == [C, C]
    assert len(command.json("history", "219856a")["attempts"]) == 1
    command.ok("mark", A, "--note", "twin")
    assert "note: twin" in command.ok("show", C) and "note: twin" in command.ok("show", A)


def test_only_the_first_fifty_faults_and_warnings_are_named(command):
    rows = [codeforces(number, testset="PRETESTS") for number in range(52)] + [5] * 51
    command.write({"a.json": json.dumps(rows)})
    *named, more, counts = command("history", "--import", "a.json").stderr.splitlines()
    assert (len(named), more) == (100, "warning: 2 more warnings are not shown")
    assert counts == "new attempts: 52; already here: 0; unreadable: 51 (the first 50 are named)"
