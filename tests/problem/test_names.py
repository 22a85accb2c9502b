"""Problem ids, the index of them, and the names that a user may type for one."""

import os
import unicodedata
from pathlib import Path

import pytest

from judge.config import workspace
from judge.config.workspace import KIT_PROBLEMS
from judge.errors import UserError
from judge.problem import ids, index, names, reading
from judge.problem.index import Entry


@pytest.fixture
def space(command, monkeypatch):
    """A workspace with two archives, and a kit of two problems."""
    kit = command.folder / "kit"
    for module in (workspace, ids):
        monkeypatch.setattr(module, "KIT_PROBLEMS", kit)
    own = ("cf/1234a", "cf/1234b", "cf/999a", "gym/999a", "Own/Sum", "atcoder/abc186_e")
    command.write({f"problems/{name}/problem.yaml": "" for name in own})
    command.write(
        {
            "judge.yaml": "archives: [far, farther]",
            "problems/Own/Sum/problem.yaml": "title: S\nsite: boj\nurl: https://x.example/s/\ntags: [t]",
            "problems/boj/6064/solution.py": "",
            "kit/boj/6064/problem.yaml": "title: Calendar",
            "kit/uva/10104/problem.yaml": "",
            "far/boj/1000/problem.yaml": "title: A+B",
            "farther/boj/1000/problem.yaml": "title: Hidden",
            ".judge/contest": "a cf/1234a\nc cf/gone\n",
        }
    )
    return workspace.find()


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("cf/999a", "cf/999a"),
        ("own/sum/", "Own/Sum"),
        ("A", "cf/1234a"),
        ("b", "cf/1234b"),
        ("6064", "boj/6064"),
        ("e", "atcoder/abc186_e"),
        ("186_e", "atcoder/abc186_e"),
        ("boj/1000", "boj/1000"),
        ("BOJ/1000", "boj/1000"),
        ("1000", "boj/1000"),
        ("https://www.acmicpc.net/problem/1000", "boj/1000"),
        ("https://atcoder.jp/contests/abc186/tasks/abc186_e", "atcoder/abc186_e"),
        ("https://x.example/s", "Own/Sum"),
        ("imported/1", "imported/1"),
    ],
)
def test_a_name_that_means_one_problem(space, name, meant):
    assert names.resolve(name, space, ["imported/1"]) == meant


NO_IDEA = "judge list shows those there are"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("999a", '"999a" could be cf/999a, gym/999a; write more of the id'),
        ("064", f'unknown problem "064"; {NO_IDEA}'),
        ("um", 'unknown problem "um"; ' + NO_IDEA),
        ("c", f'unknown problem "c"; {NO_IDEA}'),
        ("/", f'unknown problem "/"; {NO_IDEA}'),
        ("6046", 'unknown problem "6046"; did you mean "boj/6064"?'),
        ("https://x.example/t", "no problem has the address https://x.example/t; start it with judge new"),
    ],
)  # fmt: skip
def test_a_name_that_does_not(space, name, message):
    with pytest.raises(UserError) as error:
        names.resolve(name, space)
    assert str(error.value) == message


def test_a_name_as_typed_goes_before_other_letter_cases(space):
    assert names.meant("x/A", ["x/a", "x/A"], space) == "x/A"


def test_a_whole_last_part_goes_before_an_ending(space):
    assert names.meant("d", ["x/d", "x/1d"], space) == "x/d"


def test_a_missing_archive_is_named(command):
    command.write({"judge.yaml": "archives: [gone]"})
    with pytest.raises(UserError, match=r'unknown problem "77", and the archive .*gone is missing'):
        names.resolve("77", workspace.find())


@pytest.mark.parametrize(
    ("name", "near"),
    [
        ("bjo/6064", "boj/6064"),
        ("boj/6046", "boj/6064"),
        ("4606", "boj/6064"),
        ("elsewhere/4606", None),
        ("boj/60644", None),
        ("diferent", "kattis/different"),
    ],
)
def test_a_slip_of_the_finger(name, near):
    assert names.near(name, ["boj/6064", "kattis/different"]) == near


@pytest.mark.parametrize("root", ["workspace", None])
def test_the_letters_of_a_contest_are_remembered(command, root):
    space = workspace.find()._replace(root=root and command.folder / root)
    assert names.last_contest(space) == {}
    names.remember_contest({"a": "boj/6064"}, space)
    assert names.last_contest(space) == {"a": "boj/6064"}
    assert Path("workspace/.judge/contest").exists() == bool(root)


def test_the_workspace_hides_the_kit_and_an_archive_the_later_ones(space, tmp_path):
    found = ids.all_problems(space)
    assert len(found) == 8
    assert (found["boj/6064"], found["uva/10104"]) == (
        f"{tmp_path}/problems/boj/6064",
        f"{tmp_path}/kit/uva/10104",
    )
    assert ids.archived(space) == {"boj/1000": f"{tmp_path}/far/boj/1000"}
    assert ids.kit_ids() == ["boj/6064", "uva/10104"]
    assert ids.untouched_kit(space) == {"uva/10104"}


def test_what_counts_as_a_problem_below_a_folder(command):
    files = "a/problem.yaml a/inner/problem.yaml b/solution.cpp b/notes c/init.yml d/notes .e/problem.yaml _f/problem.yaml g/marked file 1/2/3/4/5/cases/x 1/2/3/4/x/6/cases/x"
    command.write(dict.fromkeys(files.split(), ""))
    assert sorted(ids.below(Path(), "marked")) == ["1/2/3/4/5", "a", "b", "c", "g"]
    assert ids.below(Path("missing")) == {}


@pytest.mark.parametrize(
    ("path", "name"),
    [("problems/x/y", "x/y"), ("kit/boj/1", "boj/1"), ("far/boj/2", "boj/2"), ("other/z", "./other/z"), ("", "."), ("/elsewhere", "/elsewhere")],
)  # fmt: skip
def test_a_folders_id(space, tmp_path, path, name):
    assert ids.id_of(tmp_path / path, space) == name


@pytest.mark.parametrize(
    ("name", "folder", "original"),
    [
        ("boj/6064", "problems/boj/6064", "kit/boj/6064"),
        ("boj/1000", "far/boj/1000", "far/boj/1000"),
        ("cf/999a", "problems/cf/999a", None),
        ("./uva/10104", "kit/uva/10104", None),
        ("uva/../uva/10104", "kit/uva/../uva/10104", None),
        ("none", None, None),
    ],
)
def test_an_ids_folder_and_the_one_that_it_extends(space, tmp_path, name, folder, original):
    assert ids.folder_of(name, space) == (folder and tmp_path / folder)
    assert ids.original(name, space) == (original and tmp_path / original)


def test_the_index_reads_only_what_has_changed(space, command, monkeypatch):
    first = index.entries(space)
    assert first.by_id["Own/Sum"] == Entry("S", "boj", "https://x.example/s/", ("t",))
    assert (first.by_id["boj/6064"].title, first.faults) == ("Calendar", [])
    assert index.archived(space) == {"boj/1000": Entry("A+B")}
    command.write(
        {"problems/cf/999a/problem.yaml": "title: New", "problems/cf/1234a/problem.yaml": "- a"}
    )
    os.utime("problems/boj/6064", (1, 1))
    read, seen = reading.read, []
    monkeypatch.setattr(
        reading, "read", lambda folder, name, space: seen.append(name) or read(folder, name, space)
    )
    second = index.entries(space)
    assert set(seen) == {"cf/999a", "cf/1234a", "boj/6064"}
    assert second.by_id == first.by_id | {"cf/999a": Entry("New")}
    assert second.faults == [
        'problems/cf/1234a/problem.yaml:1: the file must consist of "key: value" lines'
    ]


def test_the_installed_kit_has_ids():
    assert "boj/6064" in ids.kit_ids() and all(
        (KIT_PROBLEMS / name).is_dir() for name in ids.kit_ids()
    )


def test_hangul_is_found_in_either_of_its_forms(space):
    stored = unicodedata.normalize("NFD", "내/합")
    assert names.meant("합", [stored], space) == stored
