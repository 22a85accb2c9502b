import os
import subprocess
import sys

import pytest

from tests.toolchains import need


@pytest.mark.process
def test_editors_and_tools_resolve_the_kit_in_a_new_workspace(command):
    own = (
        "from snippets.euclid.gcd import gcd\ndef twice(n: int) -> int:\n    return gcd(2 * n, 0)\n"
    )
    command.write({"w/snippets/own/twice.py": own, "w/judge.yaml": "language: pypy\n"})
    assert "kept  w/judge.yaml" in command.ok("init", "w")
    root = command.folder / "w"
    assert (root / "judge.yaml").read_text() == "language: pypy\n"
    program = "from snippets import crt, twice\nprint(crt([1], [2]), twice(2))"
    only_the_copy = os.environ | {"PYTHONPATH": ".judge/kit"}
    printed = subprocess.check_output(
        [sys.executable, "-SP", "-c", program], cwd=root, env=only_the_copy
    )
    assert printed == b"(1, 2) 4\n"
    flags = (root / "compile_flags.txt").read_text().split()
    source = b'#include "snippets/modular/crt.hpp"'
    subprocess.run([need("g++"), *flags, "-fsyntax-only", "-"], input=source, cwd=root, check=True)


@pytest.mark.process
def test_a_kit_problem_comes_with_its_cases_but_not_its_answer(command):
    command.ok("new", "boj/6064")
    folder = command.folder / "problems/boj/6064"
    assert sorted(os.listdir(folder)) == ["problem.yaml", "solution.py", "statement.md"]
    result = command.result(cwd=folder)
    assert (result["problem"], result["verdict"]) == ("boj/6064", "WA")
    assert "largest" in [case["name"] for case in result["cases"]]
    (folder / "solution.py").write_text("mine")
    assert "wrote" not in command.ok("new", "boj/6064")
    assert (folder / "solution.py").read_text() == "mine"


@pytest.mark.process
@pytest.mark.parametrize(
    ("language", "tool"),
    [("python", "python3"), ("cpp", "g++"), ("c", "gcc"), ("java", "javac"), ("rust", "rustc")],
)
def test_every_starter_runs(command, language, tool):
    need(tool)
    command.ok("new", "https://codeforces.com/contest/1/problem/A", "--lang", language)
    command.write({"problems/codeforces/1a/cases/1.in": ""})
    assert command.result("codeforces/1a")["verdict"] == "DONE"


def test_a_workspace_has_its_own_starter(command):
    command.write(
        {
            "problems/.keep": "",
            "templates/solution.py.j2": '{{ snippet("gcd") }}  # {{ problem.id }}\n',
        }
    )
    command.ok("new", "a/b")
    assert (command.folder / "problems/a/b/solution.py").read_text().endswith("import gcd  # a/b\n")


@pytest.mark.parametrize("name", ["../x", "/tmp/x", "a/../../x", ""])
def test_an_id_cannot_leave_the_workspace(command, name):
    assert "no problem id" in command.refusal("new", name) and not os.listdir(command.folder)


@pytest.mark.process
@pytest.mark.parametrize(
    ("typed", "offers"),
    [
        ("str", ["stress"]),
        ("test boj/60", ["boj/6064"]),
        ("test -j 2 own/", ["own/one"]),
        ("snippet gcd inverse_f", ["inverse_fermat"]),
        ("snippet exg", ["exgcd"]),
        ("snippet union-", ["union-find"]),
        ("render --lang py", ["pypy", "python"]),
        ("test --wa", ["--watch"]),
        ("explain dio", ["diophantine"]),
        ("test boj/6064 boj", []),
    ],
)
def test_completion_in_bash(command, typed, offers):
    command.write({"problems/own/one/problem.yaml": ""})
    script = f"""eval "$(judge completion bash)"; COMP_WORDS=(judge {typed})
        COMP_CWORD={len(typed.split())}; _judge; echo "${{COMPREPLY[@]}}" """
    printed = subprocess.check_output([need("bash"), "-c", script], cwd=command.folder, text=True)
    assert printed.split() == offers


@pytest.mark.process
def test_completion_in_zsh(command):
    script = """compdef() {}; compadd() { print -l -- "$@" }; eval "$(judge completion zsh)"
        words=(judge test boj/60); CURRENT=3; PREFIX=boj/60; _judge"""
    assert subprocess.check_output([need("zsh"), "-fc", script], text=True).split() == [
        "--",
        "boj/6064",
    ]


@pytest.mark.parametrize("name", ["cses", "cses/1/a", "CSES/1", "6064"])
def test_a_new_problem_cannot_hide_or_mimic_another(command, name):
    command.ok("new", "cses/1")
    command.refusal("new", name)
    assert os.listdir(command.folder / "problems") == ["cses"]


@pytest.mark.parametrize(
    ("flags", "made"),
    [
        (["--lang", "cpp"], "codeforces/2100a/solution.cpp"),
        (["--with", "brute"], "codeforces/2100a/brute.py"),
        ([], "2100a/solution.py"),
    ],
)
def test_a_file_is_added_to_a_problem_by_the_end_of_its_id(command, flags, made):
    command.ok("new", "codeforces/2100a")
    command.ok("new", "2100a", *flags)
    assert (command.folder / "problems" / made).is_file()
    assert (command.folder / "problems/2100a").exists() == (not flags)


def test_a_file_is_not_added_by_an_ending_that_two_problems_share(command):
    command.ok("new", "one/sum", "two/sum")
    assert "could be" in command.refusal("new", "sum", "--with", "brute")


def test_a_source_file_is_no_id_but_a_built_program_is_not_in_the_way(command):
    command.write({"a.py": "", "a": ""})
    assert "a.py is a source file" in command.refusal("new", "a.py", "--with", "brute")
    assert not (command.folder / "problems").exists()
    command.ok("new", "a")


def test_a_plain_starter_is_copied_unless_the_user_has_a_template_too(command):
    plain = "int steps[2][2] = {{0, 1}, {1, 0}};\n"
    command.write({"problems/.keep": "", "templates/solution.cpp": plain})
    command.ok("new", "one", "--lang", "cpp")
    assert (command.folder / "problems/one/solution.cpp").read_text() == plain
    command.write({"templates/solution.cpp.j2": "// {{ problem.id }}\n"})
    command.ok("new", "two", "--lang", "cpp")
    assert (command.folder / "problems/two/solution.cpp").read_text() == "// two\n"
