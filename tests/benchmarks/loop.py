"""Time whole commands beside online-judge-tools: `python -m tests.benchmarks.loop [WORK...]`.

Both sides get the same programs, cases, interpreter and compiler flags. Our history is on.
"""

import itertools
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

from tests.benchmarks import pairs
from tests.benchmarks.pairs import ADD_CPP, BIN, JUDGE, paired, timed, write_cases

OJ = BIN / "oj"
COMPILE = ["g++", "-std=gnu++17", "-O2", "solution.cpp", "-o", "a.out"]
PYTHON = """from snippets import crt, inverse
a, b = map(int, input().split())
print(crt([a + b], [10**9])[0] * inverse(1))
"""
CPP = """#include <bits/stdc++.h>
using namespace std;
int main() {
    vector<long long> v(2);
    cin >> v[0] >> v[1];
    sort(v.begin(), v.end());
    cout << v[0] + v[1] << endl;
}
"""
EDITS = itertools.count()


def edit(path, text):
    """Change the program, so that no cache can know it."""
    line = "edit = {}\n" if path.suffix == ".py" else "int edit = {};\n"
    path.write_text(text + line.format(next(EDITS)))


def bare_cases(program):
    """Return a command that runs three cases, two at a time, and checks nothing."""
    first, second, third = (f"{program} < test/{number}.in" for number in range(3))
    return ["sh", "-c", f"{first} & {second} && {third} && wait"]


def python_pair(folder):
    """Set up three cases; the peer gets the submission, with the snippets already pasted in."""
    write_cases(folder, 3)
    edit(folder / "solution.py", PYTHON)
    timed(folder, [JUDGE, "render", "solution.py", "-o", "pasted.py"])
    return lambda: timed(folder, [OJ, "t", "-c", "python3 pasted.py"])


def edit_python(folder):
    def ours():
        edit(folder / "solution.py", PYTHON)
        return timed(folder, [JUDGE, "test"])

    theirs = python_pair(folder)
    start = ["python3", "-c", "import argparse, ast, pathlib, sqlite3, threading, typing"]
    floor = paired(lambda: timed(folder, start, bare_cases("python3 pasted.py")), theirs, 15)
    return "edit Python with a snippet, 3 cases", paired(ours, theirs, 15), floor


def edit_cpp(folder):
    def side(*commands):
        def run():
            edit(folder / "solution.cpp", CPP)
            return timed(folder, *commands)

        return run

    write_cases(folder, 3)
    series = paired(side([JUDGE, "test"]), side(COMPILE, [OJ, "t"]), 7, warm_up=2)
    return "edit C++ with `bits/stdc++.h`, 3 cases", series


def first_cpp(folder):
    def ours():
        os.environ["XDG_CACHE_HOME"] = str(folder / f"cache-{next(EDITS)}")
        try:
            return timed(folder, [JUDGE, "test"])
        finally:
            os.environ["XDG_CACHE_HOME"] = cache

    cache = os.environ["XDG_CACHE_HOME"]
    write_cases(folder, 3)
    edit(folder / "solution.cpp", CPP)
    series = paired(ours, lambda: timed(folder, COMPILE, [OJ, "t"]), 9)
    return "the same with an empty cache", series


def built(folder, source, ours, theirs, rounds):
    (folder / "solution.cpp").write_text(source)
    timed(folder, COMPILE)
    return paired(lambda: timed(folder, ours), lambda: timed(folder, theirs), rounds)


def many_cases(folder):
    write_cases(folder, 200)
    series = built(folder, ADD_CPP, [JUDGE, "test", "-j", "2"], [OJ, "t", "-j", "2"], 7)
    return "200 tiny C++ cases, 2 jobs", series


def large(folder, ending, flags):
    (folder / "test").mkdir()
    (folder / "test/1.in").write_text("\n")
    (folder / "test/1.out").write_text("".join(f"{n}\n" for n in range(1, 5_000_001)))
    source = f"""#include <charconv>
    #include <cstdio>
    char buffer[1 << 16];
    int main() {{
        char* at = buffer;
        for (int n = 1; n <= 5000000; n++) {{
            at = std::to_chars(at, at + 10, n).ptr;
            for (const char* c = "{ending}"; *c; c++) *at++ = *c;
            if (at - buffer > 60000 || n == 5000000) fwrite(buffer, 1, at - buffer, stdout), at = buffer;
        }}
    }}"""
    return built(folder, source, [JUDGE, "test"], [OJ, "t", *flags], 5)


def large_output(folder):
    return "one case with 39 MB of output", large(folder, "\\n", [])


def trailing_spaces(folder):
    return "the same with trailing spaces (`oj t -N`)", large(folder, " \\n", ["-N"])


def stress(folder):
    """oj stops only at a failure, so the solution counts its runs and fails on the 500th."""
    counter = folder / "runs"
    counting = f"""FILE* f = fopen("{counter}", "a"); fputc(0, f); fflush(f);
        if (ftell(f) >= 500 && getenv("FAIL_AT_THE_END")) return puts("wrong"), 0;"""
    solution = "#include <cstdlib>\n" + ADD_CPP.replace("long a, b;", counting + " long a, b;")
    (folder / "test").mkdir()
    (folder / "solution.cpp").write_text(solution)
    (folder / "brute.cpp").write_text(ADD_CPP)
    (folder / "generator.py").write_text(
        "def generate(rng):\n    return f'{rng.randint(1, 10**9)} {rng.randint(1, 10**9)}'\n"
        "if __name__ == '__main__':\n    import random\n    print(generate(random))\n"
    )
    timed(folder, COMPILE, ["g++", "-O2", "brute.cpp", "-o", "brute"])
    hack = ["--hack-actual", "./a.out", "--hack-expected", "./brute", "python3 generator.py"]

    def theirs():
        counter.unlink(missing_ok=True)
        return timed(folder, ["env", "FAIL_AT_THE_END=1", OJ, "g/i", "-j", "2", "-d", "o", *hack])

    series = paired(lambda: timed(folder, [JUDGE, "stress", "--runs", "500", "-j", "2"]), theirs, 3)
    return "stress: 500 inputs, C++ programs, 2 jobs", series


def watch(folder):
    theirs = python_pair(folder)
    command = [JUDGE, "test", "--watch", "--json"]
    with subprocess.Popen(command, cwd=folder, stdout=-1, stderr=subprocess.DEVNULL) as process:

        def ours():
            time.sleep(0.2)
            start = time.perf_counter()
            edit(folder / "solution.py", PYTHON)
            verdict = json.loads(process.stdout.readline())["verdict"]
            assert verdict == "AC", verdict
            return time.perf_counter() - start

        try:
            process.stdout.readline()
            floor = paired(lambda: timed(folder, bare_cases("python3 pasted.py")), theirs, 15)
            return "save to verdict under `--watch`, Python", paired(ours, theirs, 15), floor
        finally:
            process.send_signal(signal.SIGINT)


def against_compiler(key, name, opening):
    def work(folder):
        def side(command):
            def run():
                edit(folder / "solution.cpp", opening + CPP.partition("\n")[2])
                return timed(folder, command)

            return run

        write_cases(folder, 3)
        (folder / "opening.h").write_text(opening)
        (folder / "rest.cpp").write_text(CPP.partition("\n")[2])
        timed(folder, [*COMPILE[:3], "opening.h"])
        least = [*COMPILE[:3], "-include", "opening.h", "rest.cpp"], bare_cases("./a.out")
        floor = paired(lambda: timed(folder, *least), side(COMPILE), 7)
        return name, paired(side([JUDGE, "test"]), side(COMPILE), 9, warm_up=2), floor

    work.__name__ = key
    return work


BITS = "#include <bits/stdc++.h>\n"
PB_DS = "#include <ext/pb_ds/assoc_container.hpp>\n#include <ext/pb_ds/tree_policy.hpp>\n"
SINGLE = "".join(f"#include <{name}>\n" for name in ("algorithm", "iostream", "vector"))
EDITS_OF_CPP = [
    against_compiler(
        "pragma",
        "a `#pragma` and a `#define` above `bits/stdc++.h`",
        f'#pragma GCC optimize("O3")\n#define NDEBUG\n{BITS}',
    ),
    against_compiler("pb_ds", "`bits/stdc++.h` and `pb_ds`", BITS + PB_DS),
    against_compiler("single", "three single standard headers", SINGLE),
]
WORK = [edit_python, edit_cpp, first_cpp, many_cases, large_output, trailing_spaces, stress, watch]


def rows(home, works):
    for work in works:
        if work.__name__ in sys.argv or len(sys.argv) == 1:
            (folder := home / work.__name__).mkdir()
            name, series, *floor = work(folder)
            least = f"{pairs.ratio(*floor[0]):.2f}" if floor else ""
            yield [*pairs.row(name, *series), least]


def keep_oj_offline():
    """oj looks for updates over the network unless this file is fresh."""
    fresh = {"time": int(time.time()), "version": "0.0.0"}
    (folder := Path(os.environ["XDG_CACHE_HOME"], "online-judge-tools")).mkdir(parents=True)
    names = ("online-judge-tools", "online-judge-api-client")
    (folder / "pypi.json").write_text(json.dumps(dict.fromkeys(names, fresh)))


if __name__ == "__main__":
    with pairs.own_home() as home:
        keep_oj_offline()
        pairs.print_table(
            "Whole commands", ["work", "Bezout", "oj", "ratio", "floor"], rows(home, WORK)
        )
        heading = ["the file opens with", "Bezout", "`g++ -O2` alone", "ratio", "floor"]
        pairs.print_table("Edit C++", heading, rows(home, EDITS_OF_CPP))
