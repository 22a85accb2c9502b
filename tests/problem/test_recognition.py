"""Which layout a folder has, and what reading adds to every layout."""

import io
import zipfile
from pathlib import Path

import pytest

from judge.config import workspace
from judge.problem import locate, reading
from judge.problem.model import Case
from judge.problem.recognition import recognise


@pytest.mark.parametrize(
    ("names", "layout"),
    [
        ("solution.py notes.txt", None),
        ("problem.yaml", "native"),
        ("problem.yml", "native"),
        ("format.txt", "native"),
        ("cases/x", "native"),
        ("test/x", "native"),
        ("generator.py solution.py", "native"),
        ("1.in 1.out", "native"),
        ("1.in 1.out 1.ans", "native"),
        ("1.in", None),
        ("info.toml problem.yaml", "library_checker"),
        ("data/sample/1.in", "kattis"),
        ("data/secret/1.in problem.yaml", "kattis"),
        ("data/other/x", None),
        ("domjudge-problem.ini 1.in 1.out", "kattis"),
        ("domjudge-problem.ini", None),
        ("problem.xml cases/x", "polygon"),
        ("task.yaml", "cms"),
        ("init.yml", "dmoj"),
        ("metadata.yaml correct.py", "testcase_ac"),
        ("metadata.yaml", None),
        ("correct.py", None),
        ("metadata.yaml correct.py problem.yaml", "native"),
        ("init.yml problem.yaml", "native"),
    ],
)
def test_a_folders_layout(command, names, layout):
    command.write(dict.fromkeys(names.split(), ""))
    assert recognise(command.folder) == layout


@pytest.mark.parametrize(
    ("name", "layout"),
    [("metadata.yaml", "testcase_ac"), ("generator_a.py", "testcase_ac"), ("x", None)],
)
def test_in_testcase_acs_own_folder_one_sign_is_enough(command, name, layout):
    command.write({f"testcase/1/{name}": ""})
    assert recognise(command.folder / "testcase/1") == layout


def test_a_zip_or_a_folder_with_nothing_else(command):
    command.write({"notes.txt": ""})
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.writestr("1.in", "")
        archive.writestr("1.out", "")
    layouts = [recognise(name) for name in ("a.zip", ".", "missing.zip", "notes.txt")]
    assert layouts == ["zipped", "zipped", None, None]
    assert [
        case.name for case in reading.read(Path("a.zip").resolve(), "p", workspace.find()).cases
    ] == ["1"]
    (command.folder / "problems").mkdir()  # now it is a workspace, in which a zip was left
    assert recognise(".") is None


@pytest.mark.parametrize("is_archived", [False, True])
def test_the_users_cases_join_a_package_unless_it_is_an_archives(command, is_archived):
    command.write(
        {
            f"far/p/{name}": "1"
            for name in ("data/secret/1.in", "data/secret/1.ans", "cases/mine.in")
        }
    )
    command.write({"judge.yaml": "archives: [other, far]" if is_archived else "archives: [other]"})
    problem = reading.read(command.folder / "far/p", "p", workspace.find())
    added = (
        () if is_archived else (Case("mine", f"{command.folder}/far/p/cases/mine.in", own=True),)
    )
    assert (problem.layout, problem.cases[1:], problem.storage.read_only) == (
        "kattis",
        added,
        is_archived,
    )


DMOJ = {"init.yml": "test_cases: [{in: 1.in, out: 1.out, points: 5}]", "1.in": "1", "1.out": "1"}
ARCHIVE = {
    "far/x/1/metadata.yaml": "title: a",
    "far/x/1/correct.py": "",
    "far/x/1/sample_1.in": "1",
    "judge.yaml": "archives: [far]",
}


def within(folder, files):
    return {f"{folder}/{name}": text for name, text in files.items()}


def zipped(files):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("files", "name", "takes_keys"),
    [
        ({"p/problem.yaml": "cases: [{input: 1}]"}, "p", True),
        ({"p/1.in": "", "p/1.out": ""}, "p", True),
        (ARCHIVE | {"problems/x/1/problem.yaml": "extends: x/1"}, "x/1", True),
        (ARCHIVE | {"problems/x/1/solution.py": ""}, "x/1", False),
        (ARCHIVE, "x/1", False),
        ({"far/x/1/problem.yaml": "", "judge.yaml": "archives: [far]"}, "x/1", False),
        ({}, "boj/6064", False),
        (within("p", DMOJ), "p", False),
        ({"p/data/secret/1.in": "", "p/data/secret/1.ans": ""}, "p", False),
        ({"p.zip": zipped({"1.in": "", "1.out": ""})}, "p.zip", False),
        ({"p/a.zip": zipped(DMOJ)}, "p", False),
    ],
)  # fmt: skip
def test_our_keys_are_advised_only_where_they_apply_and_harm_nothing(
    command, files, name, takes_keys
):
    command.write(files)
    before = locate.named(name, workspace.find())
    assert before.takes_our_keys == takes_keys
    if takes_keys:
        with open(before.folder / "problem.yaml", "a") as file:
            file.write("\ncompare: exact")
        after = locate.named(name, workspace.find())
        assert (after.cases, after.checking.comparison.mode) == (before.cases, "exact")


@pytest.mark.parametrize(
    ("files", "layout", "notes"),
    [
        (DMOJ | {"problem.yaml": ""}, "native", ["init.yml is not used, as problem.yaml stands beside it; remove problem.yaml to judge the folder as that package"]),
        ({"a.zip": zipped(DMOJ), "format.txt": "n"}, "dmoj", []),
        ({"a.zip": zipped(DMOJ), "generator.py": ""}, "dmoj", []),
        ({"a.zip": zipped(DMOJ), "problem.yaml": ""}, "native", ["a.zip is a package, and only its pairs of files are used; name the zip itself to judge by its limits, checker and points"]),
        ({"a.zip": zipped({"1.in": "", "1.out": ""}), "problem.yaml": ""}, "native", []),
    ],
)  # fmt: skip
def test_no_file_of_ours_hides_a_package_in_silence(command, files, layout, notes):
    command.write(files)
    problem = reading.read(command.folder, "p", workspace.find())
    assert (problem.layout, list(problem.notes), len(problem.cases)) == (layout, notes, 1)


def test_advice_keeps_the_problem_that_a_folder_extends_by_its_id(command):
    command.write({"problems/boj/6064/checker.py": ""})
    (note,) = locate.named("boj/6064", workspace.find()).notes
    assert note.endswith('put "extends: boj/6064" and "checker: checker.py" in problem.yaml')
    command.write({"problems/boj/6064/problem.yaml": "extends: boj/6064"})
    (note,) = locate.named("boj/6064", workspace.find()).notes
    assert note.endswith('put "checker: checker.py" in problem.yaml')


@pytest.mark.parametrize(("keys", "layout"), [("name: A", "kattis"), ("title: A", "native")])
def test_a_kattis_package_without_data_is_known_by_its_keys(command, keys, layout):
    command.write({"p/problem.yaml": keys, "p/submissions/accepted/a.py": ""})
    assert recognise("p") == layout
