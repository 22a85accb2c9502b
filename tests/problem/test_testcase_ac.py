"""Problems of the BOJ archive: a small folder, and the whole Problem that it must give."""

import pytest

from judge.config import workspace
from judge.config.settings import Settings
from judge.config.workspace import Workspace
from judge.problem import index, locate
from judge.problem.layouts import testcase_ac
from judge.problem.model import (
    FAILURES,
    Case,
    CaseStorage,
    Checking,
    Comparison,
    Expectation,
    Problem,
    ProblemLimits,
    Programs,
    Refusal,
)
from judge.report import verdicts
from tests.samples import SHELL
from tests.toolchains import need

NO_CORRECT = (
    "p: the archive has no correct program in a language that judge runs, so a case with no "
    "answer can show only a crash or a broken limit"
)
NO_CHECKER = (
    "p gets no verdict: several answers can be right here, and the archive has no checker for them"
)


def caveat(fixed, generated):
    return (
        f"These are community tests, not the site's: {fixed} fixed and {generated} generated. "
        "Many are small, so a slow or overflowing program may pass."
    )


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "p"


@pytest.fixture
def read(command, folder):
    def run(yaml=None, names="", correct="correct.py", within=folder):
        place = within.relative_to(command.folder)
        command.write({f"{place}/{name}": "" for name in f"{names} {correct}".split()})
        if yaml is not None:
            command.write({f"{place}/metadata.yaml": yaml})
        return testcase_ac.read(within, "p", Workspace(None, Settings()))

    return run


@pytest.fixture
def usual(folder):
    correct = folder / "correct.py"
    return Problem(
        "p",
        folder,
        limits=ProblemLimits(2, 256, 80),
        checking=Checking(Comparison(joined=True), trimmed=True, optimised=False),
        programs=Programs(
            solutions=(correct,),
            expectations=(Expectation(correct, ("AC",)),),
            dialect=23,
            macros=("ONLINE_JUDGE", "BOJ"),
            quick_builds=True,
        ),
        storage=CaseStorage(read_only=True),
        stated=frozenset(("time_limit", "memory_limit")),
        caveat=caveat(0, 0),
    )


@pytest.mark.parametrize(
    ("yaml", "changes"),
    [
        (None, {}),
        ("authors: {correct.py: a}\nisSpecialJudge: false\noutputOnly: false\ncodes: null\ntitle: ~", {}),
        ("timeLimitMs: 0\nmemoryLimitMb: 0", {}),
        ("timeLimitMs: 1500\nmemoryLimitMb: 4", {"limits": ProblemLimits(1.5, 4, 80)}),
        ("title: 'A  + B '", {"title": "A + B"}),
        ("externalLink: https://www.acmicpc.net/problem/1", {"url": "https://www.acmicpc.net/problem/1", "site": "boj"}),
        ("externalLink: https://judge.example/1", {"url": "https://judge.example/1"}),
        ("isSpecialJudge: true", {"refusal": Refusal(NO_CHECKER, lacks_checker=True)}),
        ("interactive: true", {"notes": ('p/metadata.yaml:1: the key "interactive" is not understood, and is not applied',)}),
        ("codes: {correct.py: python3}", {}),
        ("codes: {correct.py: python2}", {"notes": ('p/metadata.yaml:1: the language "python2" is not understood, and is not applied',)}),
    ],
)  # fmt: skip
def test_metadata(read, usual, yaml, changes):
    assert read(yaml) == usual._replace(**changes)


def test_language_tags(read, usual):
    yaml = "codes: {a.cpp: cpp14, b.cpp: cpp20, c.c: c99, d.c: c11, correct.py: pypy3}"
    assert read(yaml).programs == usual.programs._replace(
        dialects={"a.cpp": 14, "b.cpp": 20},
        languages={"correct.py": "pypy"},
        compiler_flags={"c.c": ("-std=gnu99",)},
    )


def test_fixed_cases(read, usual, folder):
    names = "sample_10.in sample_10.out sample_2.in additional_1.in testcase_a.txt testcase_b.in.txt testcase_b.out.txt"
    others = "description.md solution.py correction.py generator2.py a.out .hidden.in x.in/1.in"
    cases = (
        Case("sample_2", f"{folder}/sample_2.in", sample=True),
        Case("sample_10", f"{folder}/sample_10.in", f"{folder}/sample_10.out", sample=True),
        Case("additional_1", f"{folder}/additional_1.in"),
        Case("testcase_a.txt", f"{folder}/testcase_a.txt"),
        Case("testcase_b.in.txt", f"{folder}/testcase_b.in.txt", f"{folder}/testcase_b.out.txt"),
    )
    assert read("", f"{names} {others}") == usual._replace(cases=cases, caveat=caveat(5, 0))


def test_generated_cases(read, usual, folder):
    problem = read("", "generator_a.init.py singlegen.cpp singlegen_b.py singlegen_b.py.out")
    generator = folder / "generator_a.init.py"
    cases = (
        Case("singlegen.cpp", command=(f"{folder}/singlegen.cpp",)),
        Case("singlegen_b.py", answer=f"{folder}/singlegen_b.py.out", command=(f"{folder}/singlegen_b.py",)),
        *(Case(f"{generator.name}-{n}", command=(str(generator), str(n))) for n in range(100)),
    )  # fmt: skip
    programs = usual.programs._replace(generators=(generator,))
    assert problem == usual._replace(cases=cases, programs=programs, caveat=caveat(0, 102))


def test_programs(read, usual, folder, tmp_path):
    (tmp_path / "third_party").mkdir()
    names = "checker.cpp validator.cpp correct_z.c correct_a.go rejected_a.py rejected_b.kt"
    correct = (folder / "correct_z.c", folder / "correct.py")
    assert read("isSpecialJudge: true", names) == usual._replace(
        checking=usual.checking._replace(checker=folder / "checker.cpp"),
        programs=usual.programs._replace(
            validator=folder / "validator.cpp",
            solutions=correct,
            expectations=(
                *(Expectation(path, ("AC",)) for path in correct),
                Expectation(folder / "rejected_a.py", FAILURES),
            ),
            includes=(tmp_path / "third_party/testlib",),
        ),
        notes=("p/rejected_b.kt is not used: add its language to judge.yaml",),
    )


def test_an_output_only_problem_has_one_empty_input(read, usual):
    problem = read("outputOnly: true", "sample_1.in generator.py singlegen.py validator.cpp")
    assert problem == usual._replace(cases=(Case("no-input"),), caveat=caveat(1, 0))


@pytest.mark.parametrize(("yaml", "notes"), [("", (NO_CORRECT,)), ("isSpecialJudge: true", ())])
def test_the_lack_of_a_correct_program_is_said(read, yaml, notes):
    assert read(yaml, correct="correct.go").notes == notes


def test_the_folder_above_names_the_site(read, tmp_path):
    assert read(within=tmp_path / "boj/1000").site == "boj"


@pytest.mark.process
def test_a_program_is_built_as_its_tag_says(command):
    need("gcc")
    source = '#include <stdio.h>\nint main(void) { printf("%ld\\t", __STDC_VERSION__); }'
    command.write({"metadata.yaml": "codes: {correct.c: c99}", "correct.c": source})
    command.write({"a.in": "", "b.in": "", "b.out": "199901\n", "a.py": "print(199901)"})
    assert command.result(".", "a.py")["verdict"] == "AC"
    assert "1 of 1 program" in command.ok("test", ".", "--all")


@pytest.mark.parametrize(
    ("place", "settings"), [("home/p", ""), ("p", ""), ("far/p", "archives: [../far]")]
)
def test_an_added_case_is_found_when_the_folder_is_named_by_its_path(command, place, settings):
    files = {f"{place}/{name}": "" for name in ("metadata.yaml", "correct.py")}
    command.write(files | {"home/judge.yaml": settings, "home/one": "1"})
    command.ok("add", f"../{place}", "--input", "one", "--answer", "one", cwd="home")
    found = locate.read(command.folder / place, workspace.find(command.folder / "home"))
    assert [(case.name, case.own) for case in found.cases] == [("own-1", True)]


@pytest.mark.parametrize(
    ("yaml", "place", "expected"),
    [
        ('title: " A  +\\tB"\ntimeLimitMs: 500', "boj/1", ("A + B", "boj", "")),
        ("externalLink: https://acmicpc.net/1", "koi/1", ("", "boj", "https://acmicpc.net/1")),
        ("title: null", "koi/1", ("", "", "")),
        (None, "boj/1", ("", "boj", "")),
    ],
)
def test_the_index_reads_only_the_heading(read, tmp_path, monkeypatch, said, yaml, place, expected):
    whole = read(yaml, within=tmp_path / "testcase" / place)
    monkeypatch.delattr(testcase_ac, "read")
    found = index.archived(Workspace(None, Settings(archives=(tmp_path,))))
    assert found == {place: index.Entry(*expected)}
    assert (whole.title, whole.site, whole.url) == expected
    assert "reading the problems' titles: 0 of 1" in said


@pytest.mark.process
def test_the_samples_are_judged_before_the_archives_programs_are_built(command, said, monkeypatch):
    monkeypatch.setattr(testcase_ac, "SEEDS", range(20))
    monkeypatch.setattr(verdicts, "screen_width", lambda: 80)  # so the table folds
    monkeypatch.setattr(verdicts, "line", lambda text="": said.append(text))
    command.write(SHELL | {"p/metadata.yaml": "", "p/sample_1.in": "1\n", "p/sample_1.out": "1\n"})
    command.write({"p/correct.sh": "cat", "p/generator.sh": f"echo $1 # {command.folder}"})
    command.write({"a.sh": "cat"})
    command.ok("test", "p", "a.sh")
    row = next(at for at, line in enumerate(said) if line.split()[:2] == ["sample_1", "AC"])
    assert said[row + 1 : row + 3] == ["judging: 1 of 21 cases", "building the problem's programs"]
    assert "making the cases: 20 of 20" in said
    assert "  and 20 AC; -v shows each" in said
    assert said[-1].startswith("AC  21/21 cases passed")

    command.write({"p/generator.sh": "exit 3"})
    result = command.result("p", "a.sh")
    assert (result["verdict"], result["cases"]) == ("JE", [])
