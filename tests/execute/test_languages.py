import sys

import pytest

from tests.samples import ADD_CPP, ADD_PY, SUM, one_case, verdict_of
from tests.toolchains import need

JAVA = """// class Decoy { void main
%s class %s {
    public static void main(String[] arguments) {
        java.util.Scanner in = new java.util.Scanner(System.in);
        int a = in.nextInt();
        System.out.println(a + in.nextInt() + 0 / (20 - a));
    }
}"""
RUST = """fn main() {
    let line = std::io::stdin().lines().next().unwrap().unwrap();
    let v: Vec<usize> = line.split(' ').map(|word| word.parse().unwrap()).collect();
    println!("{}", v[v[0]] + 1);
}"""
C = """#include <assert.h>
#include <stdio.h>
int main(void) { int a, b; scanf("%d %d", &a, &b);
    assert(a < 20); printf("%d\\n", a + b); }"""
PYTHON = "from snippets import floor_sum\na, b = map(int, input().split())\nfloor_sum(1, 20 - a, 1, 1)\nprint(a + b)"
THROWING = """#include <iostream>
#include <vector>
int main() { int a, b; std::cin >> a >> b; std::cout << std::vector<int>(9, a + b).at(a); }"""


@pytest.mark.parametrize(
    ("language", "tool", "name", "source", "crash"),
    [
        ("python", "python3", "a.py", PYTHON, ["ZeroDivisionError", " at a.py:3"]),
        ("pypy", "pypy3", "a.py", PYTHON, ["ZeroDivisionError", " at a.py:3"]),
        ("cpp", "g++", "a.cc", THROWING, ["SIGABRT: std::out_of_range"]),
        ("c", "gcc", "a.c", C, ["SIGABRT: Assertion `a < 20' failed at a.c:4"]),
        ("java", "javac", "a.java", JAVA % ("public", "Main"), ["ArithmeticException: / by zero at a.java:6"]),
        ("java", "javac", "b.java", JAVA % ("", "Other"), ["ArithmeticException", " at b.java:6"]),
        ("rust", "rustc", "a.rs", RUST, ["index out of bounds", " at a.rs:4"]),
    ],
    ids=lambda value: str(value)[:8],
)  # fmt: skip
def test_each_language_passes_crashes_and_fails_to_compile(
    judge, language, tool, name, source, crash
):
    """The folder's name has spaces, quotes and Korean."""
    need(tool)
    folder = "문제 'one' \"$x\""
    judge.write({f"{folder}/problem.yaml": SUM, f"{folder}/{name}": source})
    passing, crashing = judge.result(name, "--lang", language, cwd=folder)["cases"]
    assert (passing["verdict"], crashing["verdict"]) == ("AC", "RE")
    assert all(part in crashing["reason"] for part in crash), crashing
    judge.write({f"{folder}/{name}": source + "\n\n) oops"})
    result = judge.result(name, "--lang", language, cwd=folder)
    assert result["verdict"] == "CE" and f"{name}:{source.count(chr(10)) + 3}" in result["reason"]
    assert judge("test", name, "--lang", language, cwd=folder).returncode == 1


def test_the_jvms_heap_limit_is_mle(judge):
    need("javac")
    source = "class Main { public static void main(String[] a) { long[] b = new long[1 << 27]; } }"
    files = {"problem.yaml": one_case(memory_limit=128), "solution.java": source}
    assert verdict_of(judge, files)["verdict"] == "MLE"


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("volatile int x = 2147483647; x = x + 1;", "signed integer overflow"),
        ("std::vector<int> v(4); v.resize(2); volatile int x = v[3];", "Assertion"),
        ("int* p = new int; delete p; volatile int x = *p;", "heap-use-after-free"),
    ],
)
def test_debug_finds_undefined_behaviour(judge, fault, cause):
    need("g++")
    source = f'#include <cstdio>\n#include <vector>\n#include "snippets/euclid/gcd.hpp"\nint main() {{\n{fault}\nputs("ok"); }}'
    assert (
        verdict_of(judge, {"problem.yaml": one_case(), "solution.cpp": source})["verdict"] == "AC"
    )
    case = verdict_of(judge, {}, "--debug")
    assert case["verdict"] == "RE" and cause in case["reason"]
    assert case["reason"].endswith(" at solution.cpp:5")


def test_a_sanitizers_reserved_memory_does_not_count(judge):
    need("g++")
    files = {"problem.yaml": SUM, "solution.cpp": ADD_CPP}
    assert verdict_of(judge, files, "--debug", "--memory-limit", "64")["verdict"] == "AC"


def test_the_sites_standard_is_the_one_compiled_to(judge):
    need("g++")
    source = '#include <cstdio>\nint main() { printf("%ld\\n", __cplusplus); }'
    files = {"problem.yaml": one_case(201103, site="uva"), "solution.cpp": source}
    assert verdict_of(judge, files)["verdict"] == "AC"


def test_gnu_extensions_compile_where_the_site_has_them(judge):
    need("g++")
    judge.write({"problem.yaml": one_case(), "solution.cpp": "int main() { typeof(1) x = 0; }"})
    assert [judge.result("--site", site)["verdict"] for site in ("boj", "codeforces")] == [
        "WA",
        "CE",
    ]


def test_judge_yaml_adds_a_language(judge):
    settings = "languages:\n  shell: {extension: sh, run: '/bin/sh {source}'}\nlanguage: shell\n"
    judge.write(
        {
            "judge.yaml": settings,
            "problem.yaml": SUM,
            "solution.py": "",
            "solution.sh": "read a b; echo $((a + b))",
        }
    )
    result = judge.result()
    assert (result["language"], result["verdict"]) == ("shell", "AC")
    assert "shell     ok" in judge.ok("doctor")


def test_a_missing_compiler_is_named(judge):
    judge.write({"problem.yaml": SUM, "solution.cpp": ADD_CPP})
    bare = {"PATH": str(judge.folder)}
    assert "g++ is not installed" in judge.refusal("test", env=bare)
    report = judge.ok("doctor", env=bare)
    assert "missing  g++ is not installed" in report and "portable" in report


def test_a_shim_is_asked_once_and_never_runs_a_case(judge):
    shim = f'#!/bin/sh\necho >> "{judge.folder}/calls"\nexec "{sys.executable}" "$@"\n'
    judge.write(
        {"shims/python3": shim, "calls": "", "p/problem.yaml": SUM, "p/solution.py": ADD_PY}
    )
    (judge.folder / "shims/python3").chmod(0o755)
    for version, calls in (("1", 1), ("1", 1), ("2", 2)):
        environment = {"PATH": str(judge.folder / "shims"), "PYENV_VERSION": version}
        assert judge.result("p", env=environment)["verdict"] == "AC"
        assert (judge.folder / "calls").read_text().count("\n") == calls
