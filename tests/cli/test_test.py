import json
import os
import pty
import signal
from xml.etree import ElementTree

import pytest

from tests.samples import ADD_PY, SUM, one_case


def on_terminal(judge, *words, **options):
    ours, theirs = pty.openpty()
    with judge.start(*words, stdout=theirs, **options):
        os.close(theirs)
        data = b""
        try:
            while chunk := os.read(ours, 4096):
                data += chunk
        except OSError:
            pass  # the terminal has closed
    os.close(ours)
    return data.decode()


def test_a_failure_shows_its_files_and_how_to_rerun_it(judge):
    judge.write({"problem.yaml": SUM, "solution.py": "print(3)"})
    done = judge("test")
    assert done.returncode == 1 and "\x1b" not in done.stdout
    assert "input:\n  1 | 20 22\nexpected:\n> 1 | 42\nactual:\n> 1 | 3\n" in done.stdout
    rerun = done.stdout.partition("rerun: judge ")[2].splitlines()[0].split()
    assert [case["name"] for case in judge.json(*rerun)["results"][0]["cases"]] == ["second"]


def test_colour_is_for_terminals_and_a_programs_bytes_are_escaped(judge):
    source = "import os\nos.write(1, b'\\xff\\x1b[5m'); os.write(2, b'\\x1b]0;title\\x07')"
    judge.write({"problem.yaml": one_case(), "solution.py": source})
    screen = on_terminal(judge, "test", env={"TERM": "xterm"})
    assert "\x1b[1;31mWA" in screen and "\\xff\\x1b[5m" in screen
    assert "\x1b[5m" not in screen and "\x1b]" not in screen
    assert "\x1b" not in on_terminal(judge, "test", env={"TERM": "xterm", "NO_COLOR": "1"})


@pytest.mark.process
def test_the_solution_is_preferred_to_the_reference_and_named(command):
    command.write({"p/problem.yaml": SUM, "p/reference.py": ADD_PY})
    assert command.result("p")["solution"] == "p/reference.py"
    command.write({"p/solution.py": "", "p/solution.py.bak": "", "p/solution.cpp": ""})
    assert command.result("p")["solution"] == "p/solution.py"
    assert "no solution.rs" in command.refusal("test", "p", "--lang", "rust")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("tset", 'did you mean "test"'),
        ("test boj/6046", 'did you mean "boj/6064"'),
        ("test boj/6064 --case smaple-1", 'did you mean "sample-1"'),
        ("test boj/6064 --lang pyhton", 'did you mean "python"'),
        ("test boj/6064 --site uvaa", 'did you mean "uva"'),
        ("test boj/6064 --jsno", 'did you mean "--json"'),
        ("test boj/6064 b.py", 'unknown file "b.py"; did you mean "a.py"'),
        ("test boj/6064 a.py --lang cpp", "a.py is python, but --lang says cpp"),
        ("test a.py", "no cases for a.py"),
        ("test", "no problem here"),
        ("test -j 0", "not a whole number above zero"),
        ("test --all --shard 3/2", "1 <= I <= N"),
        ("test boj/6064 --junit a.py", "no JUnit report"),
        ("snippet invrese", 'did you mean "inverse"'),
        ("snippet gcd --lang java", "Python and C++"),
    ],
)
def test_a_bad_call_gets_one_message(command, words, message):
    command.write({"a.py": ADD_PY})
    assert message in command.refusal(*words.split())


@pytest.mark.process
def test_junit(command):
    cases = "  - {name: '<&>', input: 1 1}\n"
    command.write(
        {
            "problem.yaml": SUM + cases,
            "a.py": "print(3 if '1' in input() else '\\0')",
            "b.py": "def",
        }
    )
    for _ in range(2):
        assert command("test", "a.py", "b.py", "--junit", "out/r.xml").returncode == 1
    root = ElementTree.parse(command.folder / "out/r.xml").getroot()
    assert [root.get(key) for key in ("tests", "failures", "errors", "skipped")] == [
        "4",
        "2",
        "0",
        "1",
    ]
    assert [test.get("name") for test in root.iter("testcase")] == [
        "sample-1",
        "second",
        "<&>",
        "build",
    ]


@pytest.mark.process
def test_all_checks_every_claim_and_shards_cover_each_once(command):
    for name in "abc":
        files = {
            "problem.yaml": SUM,
            "reference.py": ADD_PY,
            "wrong/w.py": "# expect: WA\nprint(3)",
        }
        command.write({f"problems/own/{name}/{file}": text for file, text in files.items()})

    def judged(*flags):
        return [result["solution"] for result in command.json("test", "--all", *flags)["results"]]

    shards = [each for index in range(1, 5) for each in judged("--shard", f"{index}/4")]
    assert sorted(shards) == judged() and len(shards) == 6 and len(judged("own/b")) == 2
    command.ok("test", "--all")
    command.write({"problems/own/b/wrong/w.py": f"# expect: WA\n{ADD_PY}"})
    done = command("test", "--all", "--junit", "r.xml")
    assert done.returncode == 1 and "FAILED: expected WA" in done.stdout
    assert ElementTree.parse(command.folder / "r.xml").getroot().get("failures") == "1"
    command.write({"problems/own/b/wrong/w.py": ""})
    assert "state its verdict" in command.refusal("test", "--all")


def test_watch(judge):
    source = "from snippets import extra\nprint(sum(map(int, input().split())) + extra)"
    judge.write({"problems/a/problem.yaml": SUM, "problems/a/solution.py": "print(3)"})
    with judge.start("test", "a", "--watch") as process:

        def after(files):
            """Save by renaming, as editors do; return the next run's rows, and its verdict."""
            for name, text in files.items():
                judge.write({".new": text})
                (judge.folder / name).parent.mkdir(parents=True, exist_ok=True)
                os.rename(judge.folder / ".new", judge.folder / name)
            lines = []
            while not lines or lines[-1][:4] not in ("AC  ", "WA  ", "CE  "):
                lines.append(process.stdout.readline())
                assert lines[-1]
            return [line.split()[0] for line in lines if line[:2] == "  " and "MiB" in line], lines[
                -1
            ][:2]

        try:
            assert after({}) == (["sample-1", "second"], "WA")
            assert after({"problems/a/solution.py": "def"})[1] == "CE"
            assert after({"problems/a/solution.py": ADD_PY}) == (["second", "sample-1"], "AC")
            judge.write({"problems/a/solution.py": source})
            while "unknown snippet" not in process.stderr.readline():
                assert process.poll() is None
            assert after({"snippets/own/extra.py": "extra = 1"})[1] == "WA"
            assert after({"snippets/own/extra.py": "extra = 0"})[1] == "AC"
            assert after({"problems/a/cases/new.in": "1 1"}) == (
                ["sample-1", "second", "new"],
                "AC",
            )
        finally:
            process.send_signal(signal.SIGINT)
        assert process.wait(120) == 130


@pytest.mark.process
def test_json_has_the_fields_of_the_contract(command):
    command.write({"problem.yaml": SUM, "solution.py": ADD_PY})
    (result,) = json.loads(command.ok("test", "--json"))["results"]
    assert {"problem", "solution", "language", "verdict", "time_limit", "memory_limit"} < set(
        result
    )
    assert set(result["cases"][0]) == {"name", "verdict", "cpu", "wall", "memory", "reason"}


@pytest.mark.process
def test_json_has_each_warning_among_its_notes(command):
    command.write({"problem.yaml": SUM, "solution.py": ADD_PY, "other.py": ADD_PY})
    assert command.result()["notes"] == []
    command.write({"checker.py": ""})
    done = command("test", ".", "solution.py", "other.py", "--set", "MOD=7", "--json")
    first, second = (result["notes"] for result in json.loads(done.stdout)["results"])
    assert [f"warning: {note}" for note in first + second] == done.stderr.splitlines()
    assert (len(first), len(second)) == (2, 1)
