"""Opening the history never harms it."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from judge.config import workspace
from judge.practice import attempts, store
from judge.practice.standing import standings
from tests.practice.made import attempt

VERSION_1 = Path(__file__).with_name("history-v1.db").read_bytes()


@pytest.fixture
def path(tmp_path):
    return tmp_path / "folder/history.db"


@pytest.fixture
def written(path):
    with store.transaction(path, write=True) as database:
        attempts.add(database, [attempt(1)])
    return path


def stored(path):
    with store.transaction(path) as database:
        return attempts.latest(database, None)


def execute(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        return database.execute(statement).fetchall()


def test_it_lies_in_the_workspace_or_else_in_the_data_folder(command):
    outside = Path(os.environ["XDG_DATA_HOME"], "bezout/history.db")
    assert store.location(workspace.find()) == outside
    command.write({"judge.yaml": ""})
    assert store.location(workspace.find()) == command.folder / ".judge/history.db"


def test_reading_creates_nothing(path):
    assert stored(path) == [] and not path.parent.exists()


def test_an_empty_file_becomes_a_history(path):
    path.parent.mkdir()
    path.touch()
    with store.transaction(path, write=True):
        pass
    assert execute(path, "PRAGMA user_version") == [(len(store.MIGRATIONS),)]


def test_a_write_that_fails_leaves_nothing(written):
    with pytest.raises(KeyError), store.transaction(written, write=True) as database:
        attempts.add(database, [attempt(2)])
        raise KeyError
    assert stored(written) == [attempt(1)]


def foreign(statement):
    def spoil(path):
        path.unlink()
        execute(path, statement)

    return spoil


@pytest.mark.parametrize("write", [False, True])
@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.write_bytes(b"garbage" * 999), "is damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:4096] + b"\xff" * 40960), "is damaged"),
        (lambda path: execute(path, f"PRAGMA user_version = {len(store.MIGRATIONS) + 1}"), "newer Bezout"),
        (lambda path: execute(path, "PRAGMA user_version = 0"), "not a Bezout history"),
        (lambda path: execute(path, "PRAGMA application_id = 1"), "not a Bezout history"),
        (foreign("CREATE TABLE other (a)"), "not a Bezout history"),
        (foreign("PRAGMA user_version = 1"), "not a Bezout history"),
    ],
)  # fmt: skip
def test_an_unusable_file_is_reported_and_untouched(written, spoil, cause, write):
    spoil(written)
    before = written.read_bytes()
    with (
        pytest.raises(store.HistoryError, match=cause),
        store.transaction(written, write=write) as database,
    ):
        attempts.latest(database, None)
    assert written.read_bytes() == before and os.listdir(written.parent) == ["history.db"]


@pytest.mark.parametrize("name", ["history.db", pytest.param(".", marks=pytest.mark.unix)])
def test_a_read_only_history_can_only_be_read(written, name):
    (written.parent / name).chmod(0o555)
    with (
        pytest.raises(store.HistoryError, match="is read-only"),
        store.transaction(written, write=True),
    ):
        pass
    assert stored(written) == [attempt(1)]
    (written.parent / name).chmod(0o755)


def test_sqlites_own_refusals_are_not_called_damage(written, tmp_path):
    with (
        pytest.raises(store.HistoryError, match=r"is read-only$"),
        store.transaction(written) as database,
    ):
        database.execute("PRAGMA query_only = 1")
        database.execute("DELETE FROM attempts")
    with pytest.raises(store.HistoryError, match="cannot be used now"):
        stored(tmp_path)
    with (
        pytest.raises(store.HistoryError, match=r"Not a directory|already exists"),
        store.transaction(written / "a/b", write=True),
    ):
        pass


def test_a_writer_locks_out_other_writers_from_the_start(written):
    with closing(sqlite3.connect(written, timeout=0)) as other:
        with (
            store.transaction(written, write=True),
            pytest.raises(sqlite3.OperationalError, match="locked"),
        ):
            other.execute("BEGIN IMMEDIATE")
        with store.transaction(written):
            other.execute("BEGIN IMMEDIATE")


@pytest.mark.process
def test_a_kill_during_a_write_loses_no_earlier_attempt(written):
    dying = """if True:
        import os, pathlib, sys
        from judge.practice import store
        with store.transaction(pathlib.Path(sys.argv[1]), write=True) as database:
            database.execute("DELETE FROM attempts")
            database.executemany("INSERT INTO sources VALUES (?, ?)", ((n, "x" * 9999) for n in range(999)))
            os.kill(os.getpid(), 9)
        """
    size = written.stat().st_size
    assert subprocess.run([sys.executable, "-c", dying, written]).returncode in (-9, 9)
    assert written.stat().st_size > size  # the half-done write reached the file
    assert stored(written) == [attempt(1)]


@pytest.mark.parametrize("write", [False, True])
def test_a_version_1_database_opens_whole(tmp_path, write):
    path = tmp_path / "history.db"
    path.write_bytes(VERSION_1)
    with store.transaction(path, write=write) as database:
        first, second = attempts.of(database, "own/sum")
        assert attempts.source_text(database, first) == "print(3)  # 셋\n"
        far, own = standings(database, {}, ())
        assert attempts.add(database, [attempt(1, problem="own/sum")]) == 1
    assert [
        (each.verdict, each.language, each.scope, each.refutes) for each in (first, second)
    ] == [
        ("WA", "python", "samples", 0),
        ("AC", "python", "samples", 0),
    ]
    assert (far.id, far.title, far.tags, far.note, far.accepted) == (
        "far/1",
        "Far",
        ("crt",),
        "메모",
        True,
    )
    assert (own.id, own.status, own.passes, own.attempts) == ("own/sum", "solved", "samples", 2)
    assert (path.read_bytes() != VERSION_1) == write


def test_a_migration_is_all_or_nothing_and_reading_changes_no_file(tmp_path, monkeypatch):
    path = tmp_path / "history.db"
    path.write_bytes(VERSION_1)
    step = ["ALTER TABLE days ADD COLUMN more INTEGER DEFAULT 7"]
    monkeypatch.setattr(store, "MIGRATIONS", [*store.MIGRATIONS, [*step, "broken"]])
    with pytest.raises(store.HistoryError), store.transaction(path, write=True):
        pass
    store.MIGRATIONS[-1] = step
    for write in (False, True):
        assert path.read_bytes() == VERSION_1
        with store.transaction(path, write=write) as database:
            assert database.execute("SELECT attempts, more FROM days").fetchall() == [(2, 7)]
    assert execute(path, "PRAGMA user_version") == [(len(store.MIGRATIONS),)]
