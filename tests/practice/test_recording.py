import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from judge.practice import store
from tests.samples import ADD_PY, SUM

SOLUTION = "problems/own/sum/solution.py"
FIXTURE = Path(__file__).with_name("history-v1.db")


@pytest.fixture(autouse=True)
def history(judge):
    judge.write(
        {"problems/own/sum/problem.yaml": SUM + "title: 합\ntags: [easy]", SOLUTION: ADD_PY}
    )
    return judge.folder / ".judge/history.db"


def standing(judge, name="own/sum", **options):
    return next(p for p in judge.json("progress", **options)["problems"] if p["id"] == name)


def verdicts(judge, **options):
    return [each["verdict"] for each in judge.json("history", "own/sum", **options)["attempts"]]


def test_judging_is_the_record(judge):
    assert standing(judge)["status"] == "todo"
    judge.write({SOLUTION: "print(3)\n"})
    (
        judge("test", "own/sum"),
        judge("test", "own/sum"),
        judge("test", "own/sum", "--case", "sample-1"),
    )
    assert (standing(judge)["status"], verdicts(judge)) == ("attempted", ["WA"])
    judge.write({SOLUTION: ADD_PY})
    judge.ok("test", cwd="problems/own/sum")
    assert verdicts(judge) == ["WA", "AC"]
    assert [standing(judge)[key] for key in ("status", "passes", "attempts")] == [
        "solved",
        "samples",
        2,
    ]
    assert judge.ok("history", "own/sum", "--source", 1) == "print(3)\n"
    assert f"-print(3)\n+{ADD_PY}" in judge.ok("history", "own/sum", "--diff", 1)
    assert "no attempt 3" in judge.refusal("history", "own/sum", "--source", 3)
    assert "passes the samples" in judge.ok("list", "--status", "solved")
    judge.write({"problems/own/sum/problem.yaml": SUM + "full_data: true"})
    judge.ok("test", "own/sum")
    assert "passes full data" in judge.ok("show", "own/sum")
    judge.ok("mark", "own/sum", "accepted")
    assert standing(judge)["accepted"] and "accepted on the site" in judge.ok("list")


@pytest.mark.parametrize(
    ("flags", "status"),
    [
        (["--no-record"], "todo"),
        (["--case", "sample-1"], "attempted"),
        (["--time-limit", "9"], "attempted"),
        (["--memory-limit", "999"], "attempted"),
        (["--site", "boj"], "attempted"),
        (["--time-limit", "0.9"], "solved"),
    ],
)
def test_only_the_whole_problem_under_its_own_limits_solves_it(judge, flags, status):
    judge.ok("test", "own/sum", *flags)
    assert standing(judge)["status"] == status
    judge.ok("test", "own/sum")
    assert standing(judge)["status"] == "solved"


def test_the_problems_own_programs_are_no_attempts(judge, history):
    judge.write({"problems/own/sum/reference.py": ADD_PY})
    judge.ok("test", "--all"), judge.ok("test", "problems/own/sum/reference.py")
    judge.ok("test", "boj/6064", "--case", "sample-1"), judge.ok("progress")
    assert not history.exists()


def test_outside_a_workspace_it_is_in_the_data_folder(judge):
    shutil.move(judge.folder / "problems/own/sum", judge.folder / "loose")
    shutil.rmtree(judge.folder / "problems")
    judge.ok("test", "loose")
    assert len(judge.json("history", cwd="loose")["attempts"]) == 1
    assert Path(os.environ["XDG_DATA_HOME"], "bezout/history.db").exists()


def test_a_moved_workspace_keeps_its_history(judge):
    judge.ok("test", "own/sum")
    (judge.folder / "moved").mkdir()
    for name in ("problems", ".judge"):
        shutil.move(judge.folder / name, judge.folder / "moved")
    assert verdicts(judge, cwd="moved") == ["AC"]


def test_runs_side_by_side_lose_nothing(judge):
    judge.write({f"{n}.py": f"{ADD_PY}# {n}" for n in range(10)})
    processes = [judge.start("test", "own/sum", f"{n}.py") for n in range(10)]
    assert [process.communicate()[1] for process in processes] == [""] * 10
    assert verdicts(judge) == ["AC"] * 10


def test_a_kill_during_a_write_loses_no_earlier_attempt(judge, history):
    judge.ok("test", "own/sum")
    dying = """if True:
        import os, pathlib, sys
        from judge.practice import store
        with store.transaction(pathlib.Path(sys.argv[1]), write=True) as database:
            database.execute("DELETE FROM attempts")
            database.executemany("INSERT INTO sources VALUES (?, ?)", ((n, "x" * 9999) for n in range(999)))
            os.kill(os.getpid(), 9)
        """
    size = history.stat().st_size
    assert subprocess.run([sys.executable, "-c", dying, history]).returncode == -9
    assert history.stat().st_size > size  # the half-done write reached the file
    assert verdicts(judge) == ["AC"]


def execute(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute(statement)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda path: path.write_bytes(b"garbage" * 999), "is damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:4096] + b"\xff" * 40960), "is damaged"),
        (lambda path: execute(path, "PRAGMA user_version = 99"), "newer Bezout"),
        (lambda path: execute(path, "PRAGMA application_id = 1"), "not a Bezout history"),
        (lambda path: path.chmod(0o444), "is read-only"),
    ],
)
def test_an_unusable_database_is_reported_and_untouched(judge, history, spoil, message):
    judge.ok("mark", "own/sum", "--note", "x")
    spoil(history)
    before = history.read_bytes()
    done = judge("test", "own/sum")
    assert done.returncode == 0 and "AC" in done.stdout and message in done.stderr
    assert message in judge.refusal("mark", "own/sum", "solved")
    assert "read-only" in message or message in judge.refusal("progress")
    assert history.read_bytes() == before and os.listdir(history.parent) == ["history.db"]


def test_export_and_import_merge_without_duplicates(judge):
    shutil.copytree(judge.folder / "problems", judge.folder / "other/problems")
    (
        judge.ok("test", "own/sum"),
        judge.ok("mark", "x/y", "solved", "--title", "Far", "--note", "old"),
    )
    judge.write({f"other/{SOLUTION}": "print(0)"})
    judge("test", "own/sum", cwd="other"), judge.ok("mark", "x/y", "--note", "new", cwd="other")
    (
        judge.ok("history", "--export", "a.json"),
        judge.ok("history", "--export", "../b.json", cwd="other"),
    )
    assert "--force" in judge.refusal("history", "--export", "b.json")
    for _ in range(2):
        (
            judge.ok("history", "--import", "b.json"),
            judge.ok("history", "--import", "../a.json", cwd="other"),
        )
    assert judge.json("progress") == judge.json("progress", cwd="other")
    assert (
        verdicts(judge) == ["AC", "WA"]
        and judge.ok("history", "own/sum", "--source", 2) == "print(0)"
    )
    assert [standing(judge, "x/y")[key] for key in ("title", "status", "note")] == [
        "Far",
        "solved",
        "new",
    ]
    judge.write({"bad.json": (judge.folder / "a.json").read_text().replace('"AC"', '"OK"')})
    assert 'entry 1 of "attempts" has a bad "verdict"' in judge.refusal(
        "history", "--import", "bad.json"
    )


def test_a_version_1_database_opens_whole(judge, history):
    judge.write({history: FIXTURE.read_bytes()})
    attempts = judge.json("history", "own/sum")["attempts"]
    assert [(a["verdict"], a["language"], a["scope"]) for a in attempts] == [
        ("WA", "python", "samples"),
        ("AC", "python", "samples"),
    ]
    assert judge.ok("history", "own/sum", "--source", 1) == "print(3)  # 셋\n"
    assert [standing(judge, "far/1")[key] for key in ("title", "tags", "note", "accepted")] == [
        "Far",
        ["crt"],
        "메모",
        True,
    ]
    judge.write({SOLUTION: "print(0)"})
    judge("test", "own/sum")
    assert verdicts(judge) == ["WA", "AC", "WA"]


def test_a_migration_is_all_or_nothing_and_reading_changes_no_file(judge, history, monkeypatch):
    judge.write({history: FIXTURE.read_bytes()})
    step = ["ALTER TABLE days ADD COLUMN more INTEGER DEFAULT 7"]
    monkeypatch.setattr(store, "MIGRATIONS", [*store.MIGRATIONS, [*step, "broken"]])
    with pytest.raises(store.HistoryError), store.transaction(history, write=True):
        pass
    store.MIGRATIONS[-1] = step
    for write in (False, True):
        assert history.read_bytes() == FIXTURE.read_bytes()
        with store.transaction(history, write=write) as database:
            assert database.execute("SELECT attempts, more FROM days").fetchall() == [(2, 7)]
    assert history.read_bytes() != FIXTURE.read_bytes()


def test_a_problem_set_back_is_solved_again_by_the_same_file(judge):
    judge.ok("test", "own/sum"), judge.ok("mark", "own/sum", "todo"), judge.ok("test", "own/sum")
    assert standing(judge)["status"] == "solved"


def test_a_problem_without_a_folder_is_shown_and_can_be_forgotten(judge):
    judge.ok("mark", "far/1", "solved", "--title", "Far"), judge.ok("mark", "far/2", "solved")
    assert judge.ok("show", "far/1").startswith("far/1  Far\n")
    assert "Cain Calendar" in judge.ok("show", "https://www.acmicpc.net/problem/6064")
    judge.ok("mark", "far/2", "todo")
    assert "far/2" not in judge.ok("list")
