"""Run it, see it, add a case, move on."""

import json
import os
import re
import signal
import subprocess
import time

import pytest

from tests.commands import InProcess
from tests.samples import ADD_CPP, ADD_PY, SUM, one_case
from tests.toolchains import need

TWO = {"problems/cf/2100a/problem.yaml": SUM, "problems/cf/2100b/problem.yaml": SUM}


def piped(judge, text, *words):
    with judge.start(*words, stdin=subprocess.PIPE) as process:
        return (*process.communicate(text, timeout=120), process.returncode)


def test_run_needs_no_problem_and_records_nothing(judge):
    judge.write(
        {
            "a.py": "import sys\nfrom snippets import inverse\nprint('hm', file=sys.stderr)\nprint(inverse(int(input()), 7) // int(input()))"
        }
    )
    out, err, status = piped(judge, "3\n1\n", "run", "a.py")
    assert (out, status) == ("5\n", 0) and re.fullmatch(r"hm\nDONE  [\d.]+ s, [\d.]+ MiB\n", err)
    out, err, status = piped(judge, "3\n0\n", "run", "a.py")
    assert (
        status == 1 and 'File "a.py", line 4' in err and "ZeroDivisionError" in err.splitlines()[-1]
    )
    assert judge.json("history")["attempts"] == []


def test_run_takes_a_case_and_plays_by_hand(judge):
    judge.write({"problem.yaml": SUM, "solution.py": ADD_PY})
    assert judge.ok("run", "--case", "second") == "42\n"
    assert "judge run" in piped(judge, "1 2\n", "test")[1]
    judge.write(
        {
            "problem.yaml": "interactive: true",
            "solution.py": "print('?', flush=True)\nprint(input() * 2)",
        }
    )
    with judge.start("run", stdin=subprocess.PIPE) as process:
        assert process.stdout.readline() == "?\n"
        assert process.communicate("a\n")[0] == "aa\n"


def test_gdb_stops_at_the_users_own_line(judge):
    need("gdb")
    source = '#include <cstdio>\n#include "snippets/euclid/egcd.hpp"\nint main() {\n  int a; scanf("%d", &a);\n  if (a == 20) __builtin_trap();\n}\n'
    judge.write({"problem.yaml": SUM, "solution.cpp": source})
    assert "solution.cpp:5" in judge("run", "--gdb", "--case", "second").stdout


@pytest.mark.process
def test_cases_are_shown_on_request(command):
    chatty = "import sys\nfor n in range(5000): print('line', n, file=sys.stderr)\n" + ADD_PY
    command.write({"problem.yaml": SUM, "solution.py": chatty})
    assert "line 0" not in command.ok("test")
    every = command.ok("test", "-v")
    assert every.count("line 0\n") == every.count("line 4999\n") == 2 and "line 2500" not in every
    assert "line 2500" in command.ok("test", "--case", "second")


@pytest.mark.process
def test_real_bugs_are_warned_of_at_the_users_lines_from_the_cache_too(command):
    need("g++")
    source = '#include <cstdio>\n#include "snippets/euclid/egcd.hpp"\nint f(int a) { if (a) return 1; }\nint main() {\n  long long big = 1 << 40; int unset, unused;\n  printf("%d", big);\n  return unset + f(1);\n}\n'
    command.write({"problem.yaml": one_case(), "solution.cpp": source})
    for _ in range(2):
        said = command("test").stderr
        assert set(re.findall(r"solution.cpp:(\d+):\d+: warning", said)) == {"3", "5", "6", "7"}
    quiet = '#include <cstdio>\n#include <vector>\nint main() { std::vector<int> v; int n; scanf("%d", &n); for (int i = 0; i < v.size(); i++); }'
    command.write({"solution.cpp": quiet})
    assert "warning" not in command("test").stderr


@pytest.mark.process
def test_a_macro_is_defined_for_this_run(command):
    need("g++")
    command.write(
        {
            "problem.yaml": one_case(),
            "solution.cpp": "#include <cstdio>\nint main() { puts(WORD); }",
        }
    )
    assert command.result("-D", 'WORD="ok"')["verdict"] == "AC"


def test_add(judge):
    def saved(name):
        return [p.read_text() for p in sorted(judge.folder.glob(f"cases/{name}.*"))]

    judge.write({"solution.py": "print(7)", "x.txt": "9"})
    assert piped(judge, "1 1", "add")[2] == 0 and saved("own-1") == ["1 1\n"]
    piped(judge, "2 2\r\n", "add", "--accept")
    assert saved("own-2") == ["2 2\n", "7\n"]
    judge.write({"brute.py": "print(7 if input() == '2 2' else 8)"})
    piped(judge, "3 3\n", "add", "--name", "v1.5")
    judge.ok("add", "--input", "x.txt", "--answer", "x.txt")
    assert saved("v1.5") == ["3 3\n", "8\n"] and saved("own-3") == ["9\n", "9\n"]
    assert "exists" in judge.refusal("add", "--name", "own-1", "--input", "x.txt")
    assert "cannot name a file" in judge.refusal("add", "--name", "../a", "--input", "x.txt")
    assert len(judge.result()["cases"]) == 4


def test_a_problem_answers_to_its_short_names(command):
    addresses = [f"https://codeforces.com/contest/2100/problem/{letter}" for letter in "AB"]
    assert "no samples or limits" in command("new", *addresses).stderr
    for name in (addresses[0], "CODEFORCES/2100A", "2100a", "a", "A"):
        assert command.ok("show", name).startswith("codeforces/2100a")
    command.ok("new", "gym/2100a")
    assert "codeforces/2100a, gym/2100a" in command.refusal("show", "2100a")
    assert "did you mean" not in command.refusal("test", "codeforces/2101a")


def test_the_editor_opens_each_starter(judge):
    judge.write({"judge.yaml": "editor: sh -c 'echo \"$0\" >> log' {file}", "problems/.keep": ""})
    judge.ok("new", "a/1", "a/2 b")
    assert (judge.folder / "log").read_text().splitlines() == [
        str(judge.folder / f"problems/a/{n}/solution.py") for n in ("1", "2 b")
    ]


@pytest.mark.parametrize("command", ["test", "run", "stress"])
@pytest.mark.parametrize(
    ("name", "source"), [("a.py", "#\n1 / 0"), ("a.py", "#\ndef"), ("a.cpp", "\noops")]
)
def test_the_tasks_match_our_errors(judge, command, name, source):
    need("g++")
    InProcess(judge.folder).ok("init")
    judge.write({"problems/a/problem.yaml": SUM, f"problems/a/{name}": source.encode()})
    tasks = json.loads((judge.folder / ".vscode/tasks.json").read_text())["tasks"]
    (task,) = (each for each in tasks if each["args"][0] == command)
    done = judge(command, judge.folder / "problems/a" / name)
    places = {
        (match[pattern["file"]], match[pattern["line"]])
        for pattern in (matcher["pattern"] for matcher in task["problemMatcher"])
        for line in (done.stdout + done.stderr).splitlines()
        if (match := re.match(pattern["regexp"], line))
    }
    assert places == {(f"problems/a/{name}", "2")}, done


def test_watch_follows_the_saved_problem_and_drops_an_outdated_run(judge):
    judge.write(
        TWO | {"problems/cf/2100b/problem.yaml": SUM.replace("time_limit: 1", "time_limit: 100")}
    )
    with judge.start("test", "--watch", "--port", 0, stderr=subprocess.STDOUT) as process:

        def until(text):
            lines = [process.stdout.readline()]
            while text not in lines[-1]:
                assert lines[-1]
                lines.append(process.stdout.readline())
            return "".join(lines)

        try:
            until("watching every problem")
            judge.write({"problems/cf/2100a/solution.py": "print(3)"})
            assert re.search(r"cf/2100a +WA", until("watching"))
            started = judge.folder / "started"
            judge.write(
                {
                    "problems/cf/2100b/solution.py": f"import time\nopen({str(started)!r}, 'w')\ntime.sleep(60)\nprint('late')"
                }
            )
            while not started.exists():
                assert process.poll() is None
                time.sleep(0.01)
            judge.write({"problems/cf/2100b/solution.py": ADD_PY})
            shown = until("watching")
            assert re.search(r"cf/2100a +WA.*\ncf/2100b +AC", shown) and "late" not in shown
        finally:
            process.send_signal(signal.SIGINT)
    assert [each["verdict"] for each in judge.json("history")["attempts"]] == ["WA", "AC"]


def test_watch_follows_the_saved_language(judge):
    need("g++")
    judge.write({"problem.yaml": SUM, "solution.py": ADD_PY})
    with judge.start("test", "--watch", "--json") as process:
        try:
            process.stdout.readline()
            judge.write({"solution.cpp": ADD_CPP})
            assert json.loads(process.stdout.readline())["results"][0]["language"] == "cpp"
        finally:
            process.send_signal(signal.SIGINT)


def test_ctrl_c_while_shrinking_keeps_the_best_so_far(judge):
    marker = judge.folder / "shrinking"
    solution = f"import os, time\nn = int(input())\nif n < 9:\n    open({str(marker)!r}, 'w')\n    time.sleep(30)\nassert n < 0"
    generator = "def generate(rng):\n    return str(rng.randint(0, 10**9))"
    judge.write(
        {"problem.yaml": "time_limit: 20", "solution.py": solution, "generator.py": generator}
    )
    with judge.start("stress", "--seed", 1, "--json") as process:
        while not marker.exists():
            assert process.poll() is None
            time.sleep(0.01)
        os.kill(process.pid, signal.SIGINT)
        found = json.loads(process.communicate()[0])
    assert (
        process.returncode == 130 and (judge.folder / found["saved"]).read_text() == found["input"]
    )


@pytest.mark.process
@pytest.mark.parametrize("protocol", ["testlib", "kattis"])
@pytest.mark.parametrize(
    ("solution", "verdict"),
    [
        ("print(int(input()) * 2)", "AC"),
        ("print(0)", "WA"),
        ("", "WA"),
        ("print(int(input()) * 2, 'more')", "WA"),
    ],
)
def test_the_interactor_helper(command, protocol, solution, verdict):
    interactor = "from bezout.interactor import interact, require\ndef talk(given, solution):\n    solution.send(n := given.integer())\n    require(solution.integer() == 2 * n, 'not double')\ninteract(talk)"
    command.write(
        {
            "problem.yaml": one_case(interactor="i.py", protocol=protocol),
            "i.py": interactor,
            "solution.py": solution,
        }
    )
    assert command.result()["verdict"] == verdict
