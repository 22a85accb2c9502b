"""A contest's letters and starters, as problems and languages come and go."""

import json

import pytest

from judge.cli.receiving import Receiver
from judge.cli.selection import select
from judge.cli.testing.following import Follower
from judge.cli.testing.request import Request
from judge.judging.options import Options
from tests.samples import ADD_PY
from tests.start.test_listen import PROBLEM


def send(letters, contest=1234, receiver=None):
    receiver = receiver or Receiver(None)
    for letter in letters:
        url = f"https://codeforces.com/contest/{contest}/problem/{letter}"
        fields = {"name": f"{letter}. T", "url": url, "batch": {"id": f"{contest}{letters}"}}
        assert receiver.take(json.dumps(PROBLEM | fields).encode())


@pytest.fixture
def contest(command):
    command.ok("init")
    send("ABCDE")
    return command


def meant(letter):
    return select([letter], None).problem.id


def starters(command):
    return sorted(path.name for path in command.folder.glob("problems/*/1234a/solution.*"))


def test_letters_last_until_another_contest(contest):
    contest.ok("new", "codeforces/1234a", "codeforces/1234b")
    contest.ok("new", "d", "e", "--lang", "cpp")
    send("C", 1800)
    assert list(map(meant, "abcde")) == [f"codeforces/{each}" for each in ("1234a", "1234b", "1800c", "1234d", "1234e")]  # fmt: skip
    send("AB", 1900)
    assert meant("a") == "codeforces/1900a"
    assert meant("e") == "codeforces/1234e"  # by its ending now, and ahead of the kit's abc186_e
    assert "could be" in contest.refusal("show", "c")


def test_the_edited_solution_is_the_one(contest):
    contest.ok("new", "a", "--lang", "cpp")
    assert starters(contest) == ["solution.cpp", "solution.py"]
    contest.write({"problems/codeforces/1234a/solution.cpp": "int main() {}"})
    selection = select(["a"], None)
    assert ([file.name for file in selection.files], selection.notes) == (["solution.cpp"], ())
    (contest.folder / "problems/codeforces/1234a/solution.py").unlink()
    send("ABCDE")
    assert starters(contest) == ["solution.cpp"]


def test_a_new_language_applies_while_listening(command):
    command.ok("init")
    receiver = Receiver(None)
    command.ok("init", "--lang", "cpp")
    send("A", receiver=receiver)
    assert starters(command) == ["solution.cpp"]
    assert "# editor:" in (command.folder / "judge.yaml").read_text()
    assert "unknown language" in command.refusal("init", "--lang", "go")


def test_a_problem_that_the_archive_lacks_is_named(command):
    command.write({"judge.yaml": "archives: [old]", "old/boj/1/metadata.yaml": ""})
    assert "no archive has boj/99998" in command("new", "boj/99998").stderr
    assert "no archive" not in command("new", "own/1").stderr


def test_the_list_notices_an_edited_package(command):
    for title in ("One", "Other"):
        command.write({"problems/p/task.yaml": f"name: p\ntitle: {title}\nn_input: 1\n"})
        command.write({"problems/p/input/input0.txt": "1", "problems/p/output/output0.txt": "1"})
        assert title in command.ok("list")


def test_the_sheet_leaves_out_what_is_not_started(contest):
    assert len(contest.ok("progress", "--csv").splitlines()) == 1 + 5


def test_run_finds_the_files_beside_the_source(judge):
    opening = "import sys\nsys.stdin = open('input.txt')\nsys.stdout = open('output.txt', 'w')\n"
    judge.write({"p/a.py": opening + ADD_PY, "p/input.txt": "20 22"})
    assert "the program wrote p/output.txt" in judge("run", "p/a.py").stderr.replace("\\", "/")
    assert (judge.folder / "p/output.txt").read_text() == "42\n"


def test_run_cannot_write_over_an_answer(judge):
    judge.write(
        {"cow.in": "21", "cow.out": "42", "solution.py": "open('cow.out', 'w').write('63')"}
    )
    judge.ok("run", "--case", "cow")
    assert (judge.folder / "cow.out").read_text() == "42"


def test_the_watch_keeps_its_problem_when_the_letter_moves(contest):
    follower = Follower(Request(("a",), Options()))
    send("A", 1999)
    assert select(follower.words, None).problem.id == "codeforces/1234a"


def test_an_interactive_problems_samples_are_no_cases(contest):
    url = "https://codeforces.com/contest/1234/problem/F"
    problem = Receiver(None).take(json.dumps(PROBLEM | {"url": url, "interactive": True}).encode())
    assert sorted(path.name for path in problem.folder.iterdir()) == ["dialogue-1.txt", "problem.yaml", "solution.py"]  # fmt: skip


def test_a_validators_format_holds_no_guessed_bound(contest):
    contest.write({"problems/codeforces/1234a/cases/sample-1.in": "3\n4 1 7\n"})
    contest.ok("new", "a", "--with", "validator")
    text = (contest.folder / "problems/codeforces/1234a/format.txt").read_text()
    assert "<" not in text and "# unread:" in text
