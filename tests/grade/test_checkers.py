import pytest

from tests.samples import one_case, verdict_of
from tests.toolchains import need

FACTORS = """
from bezout.checker import check, require

def verify(given, output, answer):
    n = answer.integer()
    a, b = output.integer(2, n), output.integer(2, n)
    require(a * b == n, f"{a} * {b} is not {n}")

check(verify)
"""


def checked(judge, checker, output="ok", name="checker.py", answer="ok", **keys):
    files = {"problem.yaml": one_case(answer, checker=name, **keys), name: checker}
    return verdict_of(judge, files | {"solution.py": f"print({output!r})"})


@pytest.mark.parametrize("protocol", ["testlib", "kattis"])
@pytest.mark.parametrize(
    ("output", "verdict", "reason"),
    [
        ("4 3", "AC", ""),
        ("2 5", "WA", "2 * 5 is not 12"),
        ("1 12", "WA", "the output has 1, outside [2, 12]"),
        ("2 six", "WA", "the output has 'six' where an integer belongs"),
        ("2", "WA", "the output ends too early"),
        ("2 6 7", "WA", "extra output: '7'"),
    ],
)
def test_the_helper(judge, protocol, output, verdict, reason):
    case = checked(judge, FACTORS, output, answer="12", protocol=protocol)
    assert (case["verdict"], case["reason"]) == (verdict, reason)


def test_a_bad_answer_file_is_not_the_solutions_fault(judge):
    assert checked(judge, FACTORS, "4 3", answer="twelve")["verdict"] == "JE"


@pytest.mark.parametrize(
    ("protocol", "verdicts"),
    [
        ("testlib", {0: "AC", 1: "WA", 2: "WA", 3: "JE", 4: "WA", 7: "JE", 8: "WA", 42: "JE"}),
        ("kattis", {42: "AC", 43: "WA", 0: "JE", 1: "JE"}),
    ],
)
def test_exit_codes(judge, protocol, verdicts):
    judge.write({f"cases/{code}.{end}": str(code) for code in verdicts for end in ("in", "out")})
    judge.write(
        {
            "problem.yaml": f"checker: c.py\nprotocol: {protocol}\n",
            "c.py": "import sys\nsys.exit(int(open(sys.argv[1]).read()))",
            "solution.py": "",
        }
    )
    assert {int(case["name"]): case["verdict"] for case in judge.result()["cases"]} == verdicts
    assert judge("test").returncode == 2


@pytest.mark.parametrize(
    ("checker", "reason"),
    [
        ("x = 1\nraise KeyError(x)", "checker.py failed: KeyError: 1 at checker.py:2"),
        ("import os\nos.abort()", "SIGABRT"),
        ("import time\ntime.sleep(20)", "idle"),
    ],
)
def test_a_failing_checker_is_je(judge, checker, reason):
    judge.write({"judge.yaml": "time_factor: 0.1"})
    case = checked(judge, checker, time_limit=5)
    assert case["verdict"] == "JE" and reason in case["reason"]


def test_a_checker_that_does_not_compile_is_je(judge):
    judge.write({"problem.yaml": one_case(checker="c.py"), "c.py": "def", "solution.py": ""})
    result = judge.result()
    assert result["verdict"] == "JE" and "c.py:1: SyntaxError" in result["reason"]


def test_checkers_in_cpp_and_java(judge):
    need("g++"), need("javac")
    cpp = """#include <cstdio>
        int main(int, char** v) { return fgetc(fopen(v[2], "r")) == 'y' ? 0 : (puts("no"), 1); }"""
    assert checked(judge, cpp, "y", "c.cpp")["verdict"] == "AC"
    assert checked(judge, cpp, "n", "c.cpp")["reason"] == "no"
    java = "public class Check { public static void main(String[] a) { a[9].trim(); } }"
    assert checked(judge, java, "y", "Check.java")["verdict"] == "JE"


GUESS = """
import sys
secret = int(open(sys.argv[1]).read())
for turn in range(10):
    guess = int(input())
    if not 0 <= guess < 100:
        sys.exit("out of range")
    print("=" if guess == secret else "<" if secret < guess else ">", flush=True)
    if guess == secret:
        open(sys.argv[2], "w").write(str(turn + 1))
        sys.exit(0)
sys.exit("too many guesses")
"""
SEARCH = """
low, high = 0, 99
while True:
    print(guess := (low + high) // 2, flush=True)
    reply = input()
    if reply == "=": break
    low, high = (low, guess - 1) if reply == "<" else (guess + 1, high)
"""
SPIN = "import time\nwhile time.process_time() < 9: pass\n"


def talk(judge, solution, interactor=GUESS, **keys):
    problem = one_case(interactor="i.py", **{"time_limit": 0.5} | keys)
    return verdict_of(judge, {"problem.yaml": problem, "i.py": interactor, "solution.py": solution})


@pytest.mark.parametrize(
    ("solution", "verdict", "reason"),
    [
        (SEARCH, "AC", ""),
        ("raise KeyError(1)", "RE", "KeyError"),
        (SPIN, "TLE", "CPU time"),
        ("", "WA", "ended before the dialogue"),
        ("print(-1, flush=True)\ninput()", "WA", "out of range"),
        ("print(-1, flush=True)\n" + SPIN, "WA", "out of range"),
        (SEARCH + "exit(3)", "RE", "exit status 3"),
        (SEARCH + SPIN, "TLE", "CPU time"),
        ("import sys\nprint(1)\nsys.stdin.readline()", "TLE", "flush"),
        ("print(1, flush=True)\nfor _ in range(3000): print('x' * 9999)", "OLE", ""),
    ],
)
def test_interactive_verdicts(judge, solution, verdict, reason):
    case = talk(judge, solution, output_limit=1)
    assert case["verdict"] == verdict and reason in case["reason"]


@pytest.mark.parametrize("interactor", ["1 / 0", "exit(3)", "import time\ntime.sleep(20)"])
def test_a_failing_interactor_is_je(judge, interactor):
    judge.write({"judge.yaml": "time_factor: 0.1"})
    assert talk(judge, SEARCH, interactor, time_limit=3)["verdict"] == "JE"


def test_only_a_crash_on_end_of_input_is_the_solutions_fault(judge):
    assert talk(judge, "", "import sys\nsys.stdin.readline().split()[1]")["verdict"] == "WA"
    assert (
        talk(judge, "print(1)", "import time\ninput()\ntime.sleep(0.2)\n[][1]")["verdict"] == "JE"
    )


def test_a_failed_dialogue_has_a_transcript(judge):
    case = talk(judge, "print(50, flush=True)\ninput()\nprint(100, flush=True)\ninput()")
    turns = [(turn["from"], turn["text"]) for turn in case["transcript"]]
    assert turns == [("solution", "50\n"), ("interactor", "<\n"), ("solution", "100\n")]
    assert "  interactor | <\n  solution   | 100\n" in judge("test").stdout


def test_a_checker_reads_the_interactors_log(judge):
    judge.write({"c.py": "import sys\nsys.exit('turns: ' + open(sys.argv[2]).read())"})
    assert talk(judge, SEARCH, checker="c.py")["reason"] == "turns: 7"


def test_a_long_dialogue_is_not_idle(judge):
    need("gcc")
    interactor = "import time\nfor n in range(1500):\n    print(n, flush=True)\n    input()\n    time.sleep(0.001)"
    echo = '#include <stdio.h>\nint main() { int n; while (scanf("%d", &n) == 1) puts("1"), fflush(stdout); }'
    problem = one_case(interactor="i.py", time_limit=0.2)
    files = {"problem.yaml": problem, "i.py": interactor, "solution.c": echo}
    assert verdict_of(judge, files)["verdict"] == "AC"
