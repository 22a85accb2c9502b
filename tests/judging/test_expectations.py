"""Which programs `judge test --all` runs, and what it makes of their results."""

import json
from xml.etree import ElementTree

import pytest

from judge.config import workspace
from judge.errors import UserError
from judge.judging import expectations

DATA = {"data/secret/1.in": "1", "data/secret/1.ans": "1", "data/secret/2.in": "2", "data/secret/2.ans": "2"}  # fmt: skip
OURS = {"problem.yaml": "", "reference.py": "", "wrong/w.py": "// Expected: tle", "wrong/_h.py": ""}
REFUSED = DATA | {"problem.yaml": "type: multi-pass"}
ECHO = "print(input())"


def within(folder, files):
    return {f"{folder}/{name}": text for name, text in files.items()}


def collect(command, files, only=None, shard=(1, 1)):
    command.write({"judge.yaml": ""} | files)
    return expectations.collect(workspace.find(), only, shard)


@pytest.mark.parametrize(
    ("only", "shard", "folders"),
    [
        (None, (1, 1), "1 10 2"),
        (None, (1, 2), "1 2"),
        (None, (2, 2), "10"),
        (None, (4, 4), ""),
        ("a/", (1, 1), "1 10"),
        ("a/1", (1, 1), "1"),
        ("loose", (1, 1), "inner x"),
        ("loose/x", (1, 1), "x"),
    ],
)
def test_the_problems_that_are_chosen(command, only, shard, folders):
    files = {"problems/a/0/problem.yaml": ""}
    for name in ("problems/a/1", "problems/a/10", "problems/b/2", "loose/x", "loose/inner"):
        files |= within(name, OURS)
    runs, notes = collect(command, files, only, shard)
    programs = [("reference.py", ("AC",)), ("wrong/w.py", ("TLE",))]
    assert [(run.problem.folder.name, run.name, run.verdicts) for run in runs] == [
        (folder, *program) for folder in folders.split() for program in programs
    ]
    assert (notes, any(run.needs_every_case for run in runs)) == ([], False)


def test_without_problems_of_its_own_the_kits_are_chosen(command):
    runs, _ = collect(command, {})
    assert "boj/6064" in {run.problem.id for run in runs}


def test_what_is_not_checked_is_named(command):
    submissions = {
        "submissions.yaml": "accepted/a: {message: hello}",
        "accepted/a/a.py": "",
        "accepted/b/1.py": "",
        "accepted/b/2.py": "",
        "accepted/c.odd": "",
        "accepted/d.py": "#!/usr/bin/python2",
        "other/e.py": "",
    }
    package = DATA | within("submissions", submissions) | {"problem.yaml": "odd: 1"}
    runs, notes = collect(
        command, within("problems/k/p", package) | within("problems/k/q", REFUSED)
    )
    assert [(run.name, run.needs_every_case) for run in runs] == [("a/a.py", True)]
    assert notes == [
        "problems/k/p/submissions/accepted/a/a.py: the message that it must get is not checked",
        "k/p: not checked, as they are no single file in a language that judge runs: b, c.odd, d.py",
        "k/p: not checked, as the package states no verdict for them: e.py",
        "problems/k/q/problem.yaml:1: a multi-pass problem is unsupported",
        'problems/k/p/problem.yaml:1: the key "odd" is not understood, and is not applied',
    ]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        (REFUSED, "p/problem.yaml:1: a multi-pass problem is unsupported"),
        ({"problem.yaml": ""}, "nothing to check: no problem here has a reference.* or a wrong/ folder"),
        (OURS | {"wrong/w.py": ""}, 'p/wrong/w.py: state its verdict in a comment, such as "expect: WA"'),
        (OURS | {"wrong/w.py": "pass\n# expect: AW"}, 'p/wrong/w.py:2: unknown verdict "AW"; did you mean "WA"?'),
    ],
)  # fmt: skip
def test_nothing_can_be_checked(command, files, message):
    with pytest.raises(UserError) as raised:
        collect(command, within("p", files), "p")
    assert str(raised.value) == message


def test_no_program_is_in_the_language(command):
    command.write(OURS)
    assert "no reference or wrong program is in cpp" in command.refusal(
        "test", ".", "--all", "--lang", "cpp"
    )
    assert "0 of 0" in command.ok("test", ".", "--all", "--lang", "cpp", "--shard", "1/2")


@pytest.mark.process
def test_requirements_decide_in_place_of_the_first_failure(command):
    crash = "assert input() == '1'\nprint('no')"
    submissions = {
        "submissions.yaml": "run_time_error: {permitted: [AC, WA, RTE]}",
        "accepted/a.py": ECHO,
        "run_time_error/r.py": crash,
        "wrong_answer/crash.py": crash,
        "wrong_answer/right.py": ECHO,
    }
    command.write(DATA | within("submissions", submissions))
    command.write({"problem.yaml": "problem_format_version: 2025-09\nlimits: {time_limit: 9}"})
    done = command("test", ".", "--all", "--lang", "python")
    endings = [row.rpartition("MiB  ")[2] for row in done.stdout.splitlines() if "MiB" in row]
    failed = ["FAILED: expected AC or WA on secret/2, not RE", "FAILED: expected WA on some case"]
    assert (done.returncode, endings, done.stderr) == (1, ["ok", *failed, "ok"], "")
    assert "\n  secret/1: " in done.stdout and "2 of 4 programs" in done.stdout
    done = command("test", ".", "--all", "--lang", "python", "--json", "--junit", "r.xml")
    unmet = ["AC or WA on secret/2, not RE", "WA on some case"]
    results = json.loads(done.stdout)["results"]
    assert [each.get("unmet") for each in results] == [None, *unmet, None]
    failures = ElementTree.parse(command.folder / "r.xml").iter("failure")
    messages = [each.get("message").partition(";")[0] for each in failures]
    assert messages == [f"WA: expected {unmet[0]}", f"AC: expected {unmet[1]}"]


@pytest.mark.process
def test_a_derived_limit_applies_and_a_passing_wrong_program_fails(command):
    command.write(DATA | within("submissions", {"accepted/a.py": ECHO, "wrong_answer/w.py": ECHO}))
    command.write({"problem.yaml": "limits: {time_multiplier: 1, time_resolution: 50}"})
    done = command("test", ".", "--all", "--json")
    report = json.loads(done.stdout)
    assert (done.returncode, report["verdict"]) == (1, "WA")
    assert [(each["expected"], each["time_limit"]) for each in report["results"]] == [
        ("AC", 50),
        ("WA", 50),
    ]
    assert done.stderr.count("states no time limit; 50 s") == 1


@pytest.mark.process
def test_a_missing_compiler_does_not_keep_the_others_from_being_checked(command):
    command.write({"judge.yaml": "languages: {c: {compile: 'no-such-cc {source}'}}"})
    command.write({"problem.yaml": "cases: [{input: 1, output: 1}]"})
    command.write({"reference.c": "int main() {}", "wrong/w.py": "# expect: WA"})
    done = command("test", ".", "--all", "--json")
    results = json.loads(done.stdout)["results"]
    assert (done.returncode, [each["verdict"] for each in results]) == (2, ["JE", "WA"])
    assert results[0]["reason"].startswith("no-such-cc is not installed")
