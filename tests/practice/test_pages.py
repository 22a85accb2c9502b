"""Codeforces' and AtCoder's lists: a small file, and the whole records that it gives."""

import json
from pathlib import Path

import pytest

from judge.errors import UserError
from judge.practice import imports
from judge.practice.attempts import Attempt
from judge.practice.facts import Facts
from judge.practice.records import Records
from judge.storage import cache
from tests.practice.made import at, codeforces, seconds

THEATRE = Facts(
    "Theatre", "codeforces", "https://codeforces.com/contest/1/problem/A", ("math",), "1000"
)
TASK = Facts("", "atcoder", "https://atcoder.jp/contests/abc042/tasks/arc058_a")
PLACE = "a.json: record 1 (id 7)"
WAITING = f"{PLACE}: a submission with no final verdict is unsupported"


def atcoder(result="AC", number=7, **more):
    return {
        "id": number, "epoch_second": int(seconds(1)), "problem_id": "arc058_a", "contest_id": "abc042", "user_id": "me",
        "language": "PyPy 3", "point": 100.0, "length": 9, "result": result, "execution_time": 500,
    } | more  # fmt: skip


def one(problem="codeforces/1a", facts=THEATRE, notes=(), **changes):
    """The records of submission 7. Its uid is what 0.2.0 gave it, or it would be imported twice."""
    uid = cache.digest("submitted", problem, "7")
    made = Attempt(
        uid,
        problem,
        at(1),
        seconds(1),
        "PyPy 3",
        "AC",
        0.5,
        1.5,
        "",
        "",
        "",
        "site",
        0,
        seconds(1) + 1,
    )
    return Records({problem: facts}, [made._replace(**changes)], {}, [], notes=tuple(notes))


def task(**changes):
    return one("atcoder/arc058_a", TASK, memory=0, **changes)


def skipped(fault):
    return Records({}, [], {}, [], faults=(fault,))


def unknown(kind, name, place=PLACE):
    return f'{place}: the {kind} "{name}" is not understood, and is not applied'


def provisional(testset):
    note = f"{PLACE}: codeforces/1a has passed only {testset}, so it does not count as accepted"
    return one(verdict="DONE", precedence=seconds(1), notes=[note])


def with_problem(row=None, **keys):
    row = row or codeforces()
    return row | {"problem": row["problem"] | keys}


@pytest.fixture
def read(command):
    def read(*values):
        command.write({"a.json": "\n".join(map(json.dumps, values)).encode()})
        return imports.read(Path("a.json"))

    return read


CODEFORCES_VERDICTS = {
    "AC": "OK",
    "WA": "WRONG_ANSWER PRESENTATION_ERROR PARTIAL",
    "TLE": "TIME_LIMIT_EXCEEDED IDLENESS_LIMIT_EXCEEDED",
    "MLE": "MEMORY_LIMIT_EXCEEDED",
    "RE": "RUNTIME_ERROR SECURITY_VIOLATED",
    "CE": "COMPILATION_ERROR",
    "DONE": "FAILED CRASHED INPUT_PREPARATION_CRASHED REJECTED",
}
BARE = {
    "id": 7,
    "creationTimeSeconds": seconds(1),
    "verdict": "OK",
    "problem": {"contestId": 1, "index": "A"},
}
ROWS = [
    *((codeforces(7, word), one(verdict=verdict)) for verdict, words in CODEFORCES_VERDICTS.items() for word in words.split()),
    (codeforces(7, "CHALLENGED", testset="CHALLENGES"), one(verdict="WA", precedence=seconds(1) + 2)),
    (codeforces(7, "SKIPPED"), one(verdict="DONE", precedence=seconds(1) + 2)),
    *((codeforces(7, word), skipped(WAITING)) for word in ("TESTING", "SUBMITTED", None)),
    (codeforces(7, "PERFECT"), skipped(unknown("verdict", "PERFECT"))),
    *((codeforces(testset=name), provisional(name)) for name in ("PRETESTS", "SAMPLES", "TESTS1", "TESTS10")),
    (codeforces(testset="CHALLENGES"), one()),
    (codeforces(testset="MORE"), skipped(unknown("testset", "MORE"))),
    (codeforces(7, "WRONG_ANSWER", testset="PRETESTS"), one(verdict="WA")),
    (codeforces(contest=99999), one("codeforces/99999a", THEATRE._replace(url="https://codeforces.com/contest/99999/problem/A"))),
    (codeforces(contest=100000), one("gym/100000a", THEATRE._replace(url="https://codeforces.com/gym/100000/problem/A"))),
    (with_problem(contestId=None), one()),
    (
        with_problem(codeforces(contest=None), problemsetName="acmsguru", index="100"),
        one("sgu/100", THEATRE._replace(url="https://codeforces.com/problemsets/acmsguru/problem/99999/100")),
    ),
    (codeforces(contest=None), skipped(f"{PLACE}: it names no contest")),
    (BARE, one(facts=Facts("", "codeforces", THEATRE.url), language="", cpu=0, memory=0)),
    # Values as a spreadsheet or a hand leaves them
    (codeforces(7.0, contest=1.0, timeConsumedMillis=" 500.", creationTimeSeconds=str(seconds(1))), one()),
    (with_problem(name=" The\n atre\u0301\ud800", tags=["math", " ", None]), one(facts=THEATRE._replace(title="The atr\xe9?"))),
    (codeforces(timeConsumedMillis=" "), one(cpu=0)),
    *((codeforces(timeConsumedMillis=bad), one(cpu=0, notes=[unknown("value of", "timeConsumedMillis")])) for bad in ("fast", -1, True)),
    (with_problem(tags="math"), one(facts=THEATRE._replace(tags=()), notes=[unknown("value of", "tags")])),
    (with_problem(rating=1000.5), one(facts=THEATRE._replace(difficulty=""), notes=[unknown("value of", "rating")])),
    *((with_problem(index=bad), skipped(f'{PLACE}: "index" is missing, or is not text')) for bad in (None, " ", True)),
    *((codeforces(creationTimeSeconds=bad), skipped(f'{PLACE}: "creationTimeSeconds" is missing, or is not a time')) for bad in ("soon", 86400, 10**11)),
    (codeforces(problem=7), skipped(f"{PLACE}: it is not an object with the fields of a submission")),
    # Keys that no table has
    (with_problem(codeforces(colour=1), size=1), one(notes=[unknown("key", "colour"), unknown("key", "size")])),
    (codeforces(author={"age": 1, "members": [{"hat": 1}]}), one(notes=[unknown("key", "age"), unknown("key", "hat")])),

    *((atcoder(word), task(verdict=word)) for word in ("AC", "WA", "TLE", "MLE", "OLE", "RE")),
    (atcoder("CE", execution_time=None), task(verdict="CE", cpu=0)),
    (atcoder("QLE"), task(verdict="WA")),
    (atcoder("NG"), task(verdict="WA")),
    (atcoder("IE"), task(verdict="DONE")),
    *((atcoder(word), skipped(WAITING)) for word in ("WJ", "WR", "Judging", "3/12", "3/12 WA", "")),
    (atcoder("OK"), skipped(unknown("result", "OK"))),
    (atcoder(memory=1), task(notes=[unknown("key", "memory")])),
]  # fmt: skip


@pytest.mark.parametrize(("row", "expected"), ROWS)
def test_a_submission(read, row, expected):
    assert read([row]) == expected


def test_pages_one_after_another(read):
    found = read(
        {
            "status": "OK",
            "result": [codeforces(8, "WRONG_ANSWER", sent=3), codeforces()],
            "more": 1,
        },
        [],
        [6, atcoder(), with_problem(codeforces(9, sent=2, author=None), rating=1200)],
    )
    assert [(each.problem, each.time, each.precedence) for each in found.attempts] == [
        ("codeforces/1a", seconds(1), seconds(3) + 1),
        ("atcoder/arc058_a", seconds(1), seconds(2) + 1),
        ("codeforces/1a", seconds(2), seconds(2) + 1),
        ("codeforces/1a", seconds(3), seconds(3) + 1),
    ]
    assert found.problems == {"codeforces/1a": THEATRE, "atcoder/arc058_a": TASK}
    assert found.faults == (
        "a.json: record 3: it is not an object with the fields of a submission",
    )
    assert found.notes == (unknown("key", "more", "a.json"),)


def test_a_folder_of_pages(command):
    files = {
        "1.JSON": json.dumps([atcoder()]),
        "2.json": "{",
        "3.txt": "[]",
        ".hidden.json": "",
        "README.md": "# Mine",
    }
    command.write(
        {f"pages/{name}": text for name, text in files.items()}
        | {"pages/4.json": '{"format": "bezout-history"}'}
    )
    found = imports.read(Path("pages"))
    assert found._replace(faults=()) == task(notes=[unknown("file", "3.txt", "pages")])
    broken, export = found.faults
    assert broken.startswith(f"{Path('pages/2.json')}: broken JSON")
    assert export == f"{Path('pages/4.json')}: an export must be imported by itself"


@pytest.mark.parametrize(
    ("sizes", "is_cut"),
    [([2], True), ([2, 2], True), ([2, 1], False), ([2, 0], False), ([3], False)],
)
def test_a_full_last_page_of_atcoder_is_named(read, monkeypatch, sizes, is_cut):
    monkeypatch.setattr(imports.pages.atcoder, "PAGE_SIZE", 2)
    notes = read([codeforces()], *([atcoder()] * size for size in sizes)).notes
    assert ["more may follow" in note for note in notes] == ([True] if is_cut else [])


def team(*handles):
    return codeforces(author={"members": [{"handle": handle} for handle in handles]})


def test_one_user_may_be_in_teams_and_have_another_name_elsewhere(read):
    assert (
        len(read([team("Me"), team("you", "me"), team(), atcoder(user_id="other")]).attempts) == 4
    )


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ({"status": "FAILED", "comment": "no such handle"}, "the site refused: no such handle"),
        *((value, "nor a list") for value in ([{}], [1], {"result": {}}, {}, 7)),
        ([team("me"), team("you")], "several users"),
        ([atcoder(), atcoder(user_id="you")], "several users"),
    ],
)
def test_other_files_are_refused(read, value, cause):
    with pytest.raises(UserError, match=cause):
        read(value)


@pytest.mark.parametrize(
    ("files", "name", "cause"),
    [
        ({"a.json": ""}, "a.json", "broken JSON"),
        ({"a.json": "[]\n\n {"}, "a.json", "broken JSON.*line 3"),
        ({"d/a.json": "{"}, "d", "broken JSON"),
        ({"d/a.txt": ""}, "d", "nor a BaekjoonHub repository"),
    ],
)
def test_what_holds_no_submission_is_refused(command, files, name, cause):
    command.write(files)
    with pytest.raises(UserError, match=cause):
        imports.read(Path(name))
