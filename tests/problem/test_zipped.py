"""Problems in zip files."""

import io
import stat
import zipfile
from pathlib import Path

import pytest

from judge.config import workspace
from judge.errors import UserError
from judge.problem import locate, unzip
from judge.problem.model import CaseStorage, Refusal
from judge.storage import cache

PAIR = {"1.in": "1", "1.out": "2"}
KATTIS = {"data/secret/1.in": "1", "data/secret/1.ans": "2"}
LINK = zipfile.ZipInfo("link")
LINK.external_attr = stat.S_IFLNK << 16


def zipped(files):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return buffer.getvalue()


def within(folder, files):
    return {f"{folder}/{name}": text for name, text in files.items()}


def read(command, files, name="p.zip"):
    command.write({name: files if isinstance(files, bytes) else zipped(files)})
    return locate.named(name, workspace.find())


@pytest.mark.parametrize(
    ("files", "name", "layout", "case"),
    [
        (PAIR, "p.zip", "native", "1"),
        (within("a/b", PAIR) | {"a/": "", "__MACOSX/a/._1.in": "", "a/.DS_Store": ""}, "P.ZIP", "native", "1"),
        ({"a\\1.in": "1", "a\\1.out": "2", "b\\": ""}, "p.zip", "native", "1"),
        (within("anything", PAIR) | {"README": ""}, "p.zip", "native", "1"),
        (KATTIS, "p.zip", "kattis", "secret/1"),
        (within("p", KATTIS | {"problem.yaml": "name: P"}), "p.kpp", "kattis", "secret/1"),
    ],
)  # fmt: skip
def test_what_a_zip_holds(command, files, name, layout, case):
    found = read(command, files, name)
    (only,) = found.cases
    assert (found.layout, only.name, found.notes) == (layout, case, ())
    assert (Path(only.input).read_text(), Path(only.answer).read_text()) == ("1", "2")
    assert found.folder == command.folder and found.base.is_relative_to(cache.folder())
    assert not list(found.base.rglob(".*"))


def test_the_users_cases_lie_beside_it(command):
    command.write({"p.cases/mine.in": "", "p.cases/odd.txt": ""})
    found = read(command, KATTIS)
    assert [(case.name, case.own) for case in found.cases] == [("secret/1", False), ("mine", True)]
    accepted = command.folder / "accepted-outputs"
    assert found.storage == CaseStorage("p.cases", ".ans", verbatim=True, accepted=accepted)
    assert ["odd.txt" in note for note in found.notes] == [True]


def test_messages_name_the_zip(command):
    found = read(command, {"problem.yaml": "odd: 1", "data/secret/1.in": ""})
    assert found.notes[0].startswith("p.zip/problem.yaml:1: ")
    assert found.refusal == Refusal("p.zip/data/secret/1.ans is missing; a case needs .in and .ans")


def test_it_is_unpacked_once_and_again_when_it_changes(command):
    first = read(command, PAIR).base
    (first / "mark").touch()
    assert (unzip.unpacked(command.folder / "p.zip") / "mark").exists()
    assert len(read(command, PAIR | {"2.in": "", "2.out": ""}).cases) == 2


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (b"no zip", ": cannot unpack it: "),
        ({"a/": ""}, ": it is empty"),
        ({"a.txt": ""}, " holds no cases: no package, and no pairs like 1.in and 1.out"),
        ({"inner.zip": zipped(PAIR)}, " holds another zip; unpack the outer one yourself"),
        ({"../1.in": ""}, ': the entry "../1.in" would land outside its folder'),
        ({"/1.in": ""}, ': the entry "/1.in" would land outside its folder'),
        ({".": ""}, ': the entry "." would land outside its folder'),
        ({LINK: "a"}, ': the entry "link" is a symbolic link; unpack it yourself'),
        ({"a": "", "./a": ""}, ": two entries are named a"),
        (KATTIS | {"problem.yaml": "type: odd"}, '/problem.yaml:1: unknown type "odd"'),
    ],
    ids=range(10),
)
def test_a_zip_that_cannot_be_used(command, files, message):
    with pytest.raises(UserError) as raised:
        read(command, files)
    assert str(raised.value).startswith(f"p.zip{message}")


@pytest.mark.parametrize("limit", ["MOST_ENTRIES", "MOST_BYTES"])
def test_a_zip_may_reach_its_limits_and_not_pass_them(command, monkeypatch, limit):
    monkeypatch.setattr(unzip, limit, 2)
    assert read(command, PAIR).cases
    with pytest.raises(UserError, match=r"it holds more than .* unpack it yourself"):
        read(command, PAIR | {"2.in": "3"}, "q.zip")


def test_no_room_in_the_cache(command, monkeypatch):
    monkeypatch.setattr(cache, "keep", lambda made, *key: made)
    with pytest.raises(UserError, match="no room to unpack it"):
        read(command, PAIR)


def test_pairs_may_lie_in_folders_of_any_name(command):
    found = read(command, within("easy/x", PAIR) | within("hard/x", PAIR))
    assert [case.name for case in found.cases] == ["easy/x/1", "hard/x/1"]
