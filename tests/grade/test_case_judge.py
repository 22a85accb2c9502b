"""One solution on one case, and how the problem's own programs are built."""

import errno

import pytest

from judge.config import toolchain
from judge.errors import JuryError, OverLimitError, UserError
from judge.execute.launcher import Limits
from judge.grade.case_judge import CaseJudge
from judge.grade.checker import Checker
from judge.grade.jury import BuildRequest
from judge.problem.model import Case, Checking, Programs, Streams
from tests.juries import LIMITS
from tests.samples import SHELL, one_case, verdict_of
from tests.toolchains import need

pytestmark = pytest.mark.process
CASE = Case("a", b"1\n", b"1\n")


def built(jury, name):
    return jury.program(BuildRequest(jury.problem.folder / name))


def printed(jury, name, limits=LIMITS):
    return built(jury, name).output(jury.builder.pool.worker(), limits).read_text()


def judged(jury, case=CASE, check_toolchain=lambda worker: None, detail=""):
    checking = jury.problem.checking
    checker = Checker(built(jury, "c.sh"), checking, LIMITS) if checking.checker else None
    solution = built(jury, "a.sh")
    judge = CaseJudge(jury.problem, solution, LIMITS, checker, None, check_toolchain, detail)
    return judge.judge(jury.builder.pool.worker(), case)


@pytest.mark.parametrize(
    ("solution", "case", "detail", "verdict", "has_evidence"),
    [
        ("cat", CASE, "", "AC", False),
        ("cat", CASE, "all", "AC", True),
        ("echo 2", CASE, "", "WA", True),
        ("echo $1", CASE._replace(arguments=("1",)), "", "AC", False),
        ("cat", CASE._replace(answer=None), "", "DONE", True),
    ],
)
def test_evidence_is_kept_unless_it_passes(jury_of, solution, case, detail, verdict, has_evidence):
    result = judged(jury_of({"a.sh": solution}), case, detail=detail)
    assert (result.name, result.verdict, result.cut_short) == ("a", verdict, False)
    assert (result.evidence is not None) == has_evidence


def test_whole_evidence_is_not_cut(jury_of):
    jury = jury_of({"a.sh": "seq 3000; seq 3000 >&2"})
    cut, whole = (judged(jury, detail=detail).evidence for detail in ("", "whole"))
    assert whole.errors.split() == [str(n) for n in range(1, 3001)] != cut.errors.split()
    assert len(whole.actual.lines) == 3000 > len(cut.actual.lines)
    assert len(whole.expected.lines) == 1


def test_only_a_bare_exit_status_casts_doubt_on_the_toolchain(jury_of):
    def broken(worker):
        raise JuryError("broken", "its log")

    result = judged(jury_of({"a.sh": "exit 3"}), check_toolchain=broken)
    assert (result.verdict, result.reason, result.evidence.errors) == ("JE", "broken", "its log")
    assert judged(jury_of({"a.sh": "echo 2"}), check_toolchain=broken).verdict == "WA"


@pytest.mark.parametrize(
    ("streams", "solution", "verdict"),
    [
        (Streams("a.in", "a.out"), "cat a.in - > a.out", "AC"),
        (Streams("a.in", ""), "cat a.in", "AC"),
        (Streams("", "a.out"), "cat > a.out", "AC"),
        (Streams("", "a.out"), "cat", "WA"),
        (Streams("", "a.out"), "cat > b; ln -s b a.out", "WA"),
    ],
)
def test_named_files_replace_the_streams(jury_of, streams, solution, verdict):
    result = judged(jury_of({"a.sh": solution}, streams=streams))
    assert result.verdict == verdict
    assert result.reason == ("" if verdict == "AC" else "the solution wrote no file named a.out")


@pytest.mark.parametrize(("trimmed", "verdict"), [(True, "AC"), (False, "WA")])
def test_a_checker_may_get_trimmed_files(jury_of, tmp_path, trimmed, verdict):
    checking = Checking(checker=tmp_path / "c.sh", trimmed=trimmed)
    jury = jury_of({"a.sh": "echo '1 '; echo", "c.sh": 'cmp "$2" "$3"'}, checking=checking)
    assert judged(jury).verdict == verdict


@pytest.mark.parametrize(
    ("site", "solution", "answer", "verdict"),
    [
        ("uva", "printf ok", "ok", "WA"),
        ("uva", "echo ok", "ok", "AC"),
        ("uva", "", "''", "AC"),
        ("boj", "printf ok", "ok", "AC"),
    ],
)
def test_a_site_may_want_a_final_newline(command, site, solution, answer, verdict):
    files = {"problem.yaml": one_case(answer, site=site), "solution.sh": solution}
    assert verdict_of(command, SHELL | files)["verdict"] == verdict


def test_a_thread_that_died_is_named(command):
    solution = "import threading\nthreading.Thread(target=lambda: 1 / 0).start()"
    case = verdict_of(command, {"problem.yaml": one_case(), "solution.py": solution})
    assert case["verdict"] == "WA" and "a thread died of ZeroDivisionError" in case["reason"]


@pytest.mark.parametrize(
    "files",
    [
        {"v/inner/only.sh": "echo ok", "v/.hidden": ""},
        {"v/a.sh": "echo ok", "v/README": ""},
        {"v/run": "#!/bin/sh\necho ok"},
        {"v/build": "cp script run", "v/script": "#!/bin/sh\necho ok"},
        {"v/main.py": "import a", "v/a.py": "print('ok') # __main__"},
        {"v/a.py": "word = 'ok'", "v/b.py": "import a\nif __name__ == '__main__': print(a.word)"},
    ],
)
def test_a_folder_is_a_program(jury_of, files):
    assert printed(jury_of(files), "v") == "ok\n"


def test_a_build_script_runs_once(jury_of, tmp_path):
    files = {"v/build": f"echo built >> {tmp_path}/count; touch run", "v/other": ""}
    built(jury_of(files), "v")
    built(jury_of({}), "v")
    assert (tmp_path / "count").read_text() == "built\n"


@pytest.mark.parametrize(
    ("name", "files", "reason"),
    [
        ("v", {"v/build": "exit 1", "v/a": ""}, "v/build failed"),
        ("v", {"v/build": "", "v/a": ""}, "v/build made no plain file named run"),
        ("v", {"v/build": "ln -s a run", "v/a": ""}, "v/build made no plain file named run"),
        ("c.py", {"c.py": "def"}, "c.py does not compile: c.py:1: SyntaxError"),
        ("c.c", {"c.c": '#include "testlib.h"'}, "put testlib.h beside it"),
    ],
)
def test_a_program_that_does_not_build(jury_of, name, files, reason):
    if name == "c.c":
        need("gcc")
    with pytest.raises(JuryError) as raised:
        built(jury_of(files), name)
    assert reason in raised.value.reason
    assert ("testlib" in raised.value.reason) == (name == "c.c")


def test_a_folder_with_no_program(jury_of):
    with pytest.raises(UserError, match="no program in a language"):
        built(jury_of({"v/a.txt": "", "v/b.txt": ""}), "v")


def test_several_programs_are_built_side_by_side(jury_of, tmp_path, said):
    jury = jury_of({"a.sh": "", "b.sh": "", "c.sh": ""})
    a, b, c = (BuildRequest(tmp_path / name) for name in ("a.sh", "b.sh", "c.sh"))
    jury.prepare([a, b, a])
    jury.prepare([a, b, c])
    what = "building the problem's programs"
    assert said == [what, f"{what}: 0 of 2", f"{what}: 1 of 2", f"{what}: 2 of 2"]
    assert jury.program(a) is jury.program(a)


def test_how_a_program_is_rendered(jury_of, tmp_path):
    files = {"testlib.h": "int above;", "p/g.cpp": '#include "testlib.h"', "p/g.py": ""}
    programs = Programs(dialects={"g.cpp": 11}, languages={"g.py": "sh"})
    jury = jury_of(files, folder=tmp_path / "p", programs=programs)
    optimised, quick = (jury.render(tmp_path / "p/g.cpp", each) for each in (True, False))
    assert optimised.borrowed == {"testlib.h": tmp_path / "testlib.h"}
    assert optimised.target.site.cpp == 11
    assert quick.target.language.flags == (*optimised.target.language.flags, "-O0")
    python = jury.render(tmp_path / "p/g.py", optimised=False).target.language
    assert (python.name, python.flags) == ("python", ())


def test_an_old_compiler_gets_an_edition_that_it_knows(jury_of, tmp_path, monkeypatch):
    monkeypatch.setattr(
        toolchain, "unknown_flags", lambda _, __, flags: [f for f in flags if f.endswith("2b")]
    )
    jury = jury_of({"c.cpp": ""}, programs=Programs(dialect=23))
    assert jury.render(tmp_path / "c.cpp").target.site.cpp == 20


@pytest.mark.parametrize(
    ("script", "kind", "reason"),
    [
        ("exit 3", JuryError, "exit status 3"),
        ("head -c 2000000 /dev/zero", JuryError, "wrote more than 1 MiB"),
        ("i=0; while [ $i -lt 9000000 ]; do i=$((i + 1)); done", OverLimitError, "0.1 s of CPU"),
        ("x=$(head -c 90000000 /dev/zero | tr '\\0' a)", OverLimitError, "used more than"),
    ],
)
def test_a_generator_that_fails(jury_of, script, kind, reason):
    with pytest.raises(JuryError) as raised:
        printed(jury_of({"g.sh": script}), "g.sh", Limits(cpu=0.1, memory=16, output=1))
    assert type(raised.value) is kind
    assert raised.value.reason.startswith("g.sh failed: ") and reason in raised.value.reason


def test_a_full_disk_is_je_and_no_other_fault_of_the_disk_is_hidden(jury_of, monkeypatch):
    jury = jury_of({"a.sh": "cat"})

    def fail_with(number):
        def result(*_):
            raise OSError(number, "failed")

        monkeypatch.setattr("judge.grade.case_judge._CaseRun.result", result)

    fail_with(errno.ENOSPC)
    found = judged(jury)
    assert found.verdict == "JE" and "is full; free some space" in found.reason
    fail_with(errno.EIO)
    with pytest.raises(OSError, match="failed"):
        judged(jury)
