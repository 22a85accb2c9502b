"""judge new --with: each starter fails until its rule is written, and then works."""

import re
from random import Random

import pytest

from judge.inputs.code.jury import GeneratorWriter
from judge.inputs.language import grammar
from judge.inputs.language.description import Description
from tests.toolchains import need

HOME = "problems/own/halves"
FILES = {
    "problem.yaml": "title: Halves\n",
    "cases/sample-1.in": "2\n5\n8\n",
    "cases/sample-1.out": "1 4\n1 7\n",
    "format.txt": "t\nrepeat t:\n  n\n1 <= t <= 3\n2 <= n <= 50\n",
    "solution.py": "for _ in range(int(input())):\n    n = int(input())\n    print(n // 2, n - n // 2)\n",
}


@pytest.fixture
def folder(command):
    command.write({f"{HOME}/{name}": text for name, text in FILES.items()})
    return command


def write_rule(folder, name, rule):
    path = folder.folder / HOME / name
    text, count = re.subn(r"raise NotImpl.*|throw logic.*", lambda _: rule, path.read_text())
    assert count == 1
    path.write_text(text)


@pytest.mark.process
def test_the_programs_work_together(folder):
    for kind in ("checker", "brute", "validator", "generator"):
        folder.ok("new", "own/halves", "--with", kind)
    unwritten = folder.result("halves")
    assert unwritten["verdict"] == "JE" and "write the rule" in unwritten["reason"]
    write_rule(folder, "checker.py", 'require(output.integer(1) + output.integer(1) == n, "sum")')
    write_rule(folder, "brute.py", "print(1, n - 1)")
    write_rule(folder, "validator.py", "return 3 not in n")
    write_rule(folder, "generator.py", "pass")
    assert folder.result("halves")["verdict"] == "AC"
    assert folder.json("stress", "halves", "--runs", 3, "--seed", 1)["verdict"] == "AC"
    assert "kept " in folder.ok("new", "own/halves", "--with", "brute")


@pytest.mark.process
def test_a_brute_force_in_the_language_asked_for(folder):
    need("g++")
    folder.ok("new", "own/halves", "--with", "brute", "--lang", "cpp")
    write_rule(folder, "brute.cpp", r'cout << 1 << " " << n - 1 << "\n";')
    assert folder.result("halves", "brute.cpp")["verdict"] == "AC"
    assert not (folder.folder / HOME / "solution.cpp").exists()


@pytest.mark.process
def test_an_interactors_dialogue_samples_are_set_aside(folder):
    folder.write({f"{HOME}/problem.yaml": "interactive: true\n", f"{HOME}/format.txt": "n\n2 <= n <= 9\n"})  # fmt: skip
    assert "judge run" in folder.refusal("test", "halves")
    folder.ok("new", "own/halves", "--with", "interactor")
    assert "judge run" in folder.refusal("test", "halves")
    rule = 'solution.send(1); solution.send(n); require(solution.integer() + solution.integer() == n, "sum")'
    write_rule(folder, "interactor.py", rule)
    folder.ok("add", "halves", stdin=b"7\n")
    cases = folder.result("halves")["cases"]
    assert [(case["name"], case["verdict"]) for case in cases] == [("own-1", "AC")]


@pytest.mark.parametrize(
    "text",
    [
        "n k;a[n];1 <= k <= n <= 10^5;-10^9 <= a <= 10^9",
        "h w;repeat h:;  s;2 <= h, w <= 500;s: length w, letters .#",
        "n q;repeat q:;  either:;    1 l r;    2 x;1 <= n, q <= 9;1 <= l <= r <= n;x: one of 3 5",
        "repeat until 0 0:;  a b;1 <= a < b <= 99",
        "t;repeat t:;  x;1 <= t <= 5;0 <= x <= 1;x: real",
    ],
)
def test_a_generators_starter_keeps_plain_bounds(text):
    described = Description(grammar.parse(text.replace(";", "\n")), {})
    code = "\n".join(GeneratorWriter(described).body())
    inputs = set()
    for seed in range(20):
        values = {"rng": Random(seed), "lines": []}
        exec(code, values)
        inputs.add("".join(" ".join(map(str, line)) + "\n" for line in values["lines"]))
    for each in inputs:
        described.read(each.encode())
    assert len(inputs) > 10
