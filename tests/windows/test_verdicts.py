"""Verdicts, limits and interactors, with Windows' own programs."""

import struct

import pytest

from judge.execute.windows import crashes, machine
from tests.samples import ADD_PY, SUM

pytestmark = pytest.mark.process

# The first number of the input chooses what it does, so that one build serves all.
MANY_WAYS = r"""
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <cassert>
#include <windows.h>
char untouched[300 << 20];
volatile int zero;
int deep(int n) { volatile char pad[100]; pad[0] = 1; return n ? deep(n - 1) + pad[0] : 0; }
int main() {
    int way;
    scanf("%d", &way);
    if (way == 1) *(volatile int*)(size_t)zero = 1;
    if (way == 2) zero = way / zero;
    if (way == 3) RaiseException(0xC00000FD, 1, 0, 0);  // Wine ends a real overflow with status 0
    if (way == 4) deep(200000);
    if (way == 5) for (long long i = 0; i < 40000000000; i++) zero = 0;
    if (way == 6) Sleep(60000);
    if (way == 7) { memset(untouched, 1, sizeof untouched); Sleep(60000); }
    if (way == 8) for (int i = 0; i < 1000000; i++) puts("a line of twenty....");
    if (way == 9) return -1;
    if (way == 10) assert(way == 0);
    printf("%d\n", way == 11 ? 1 : untouched[way]);
}
"""
WAYS = [
    ("AC", ""),
    ("RE", "access violation (0xC0000005): invalid memory access"),
    ("RE", "division by zero (0xC0000094)"),
    ("RE", "stack overflow (0xC00000FD)"),
    ("AC", ""),  # far deeper than the linker's own 2 MiB
    ("TLE", "CPU time"),
    ("TLE", "idle"),
    ("MLE", "more than 200 MiB"),
    ("OLE", "more than 1 MiB"),
    ("RE", "exit status 4294967295"),
    ("RE", ""),  # under load, Wine may lose the message of a failed assertion
    ("WA", "expected 0, got 1"),
]


def test_each_verdict_of_a_compiled_program(command):
    cases = "".join(f"  - {{input: {way}, output: 0}}\n" for way in range(len(WAYS)))
    limits = "time_limit: 1\nmemory_limit: 200\noutput_limit: 1\ncompare: exact\n"
    site = "sites: {own: {stack: 64}}"
    command.write({"problem.yaml": f"site: own\n{limits}cases:\n{cases}", "judge.yaml": site})
    command.write({"solution.cpp": MANY_WAYS})
    found = command.result()["cases"]
    assert len(found) == len(WAYS)
    for case, (verdict, words) in zip(found, WAYS, strict=True):
        assert case["verdict"] == verdict and words in case["reason"], case


@pytest.mark.parametrize(
    ("status", "is_crash"),
    [(0x80000001, True), (0x80000002, True), (0x80000004, True), (0x80000000, False)],
)
def test_an_exception_is_told_from_a_returned_number(status, is_crash):
    assert crashes.exit_of(status) == (-status if is_crash else status)


def test_errors_point_into_the_users_file(command):
    command.write({"problem.yaml": SUM, "a/풀이.py": "print('합')\n1 / 0", "b.cpp": "int main() {\nx;\n}"})  # fmt: skip
    assert command.result(".", "a/풀이.py")["reason"].endswith("division by zero at a\\풀이.py:2")
    assert command.result(".", "b.cpp")["reason"].startswith("b.cpp:2:1: error")


def test_the_kit_a_library_and_an_old_compiler(command):
    source = '#include <cstdio>\n#include "snippets/euclid/gcd.hpp"\n#include "mine.h"\n'
    source += (
        'int main() { int a, b; scanf("%d %d", &a, &b); printf("%d", add(a, b) * (int)gcd(3, 5)); }'
    )
    command.write({"problem.yaml": SUM + "site: codeforces", "solution.cpp": source})
    command.write({"my lib/mine.h": "int add(int a, int b) { return a + b; }"})
    command.write({"judge.yaml": "languages: {cpp: {flags: '-I \".\\my lib\"'}}"})
    result = command.result()
    assert result["verdict"] == "AC"
    assert all("too old" in note for note in result["notes"])


def test_traps_stand_in_for_the_sanitizers(command):
    source = (
        '#include <cstdio>\nint main() { int a; scanf("%d", &a); printf("%d", a * 2000000000); }'
    )
    command.write({"problem.yaml": "cases: [{input: 2, output: 0}]", "solution.cpp": source})
    result = command.result("--debug")
    assert result["verdict"] == "RE" and "overflow" in result["reason"]
    assert "has no sanitizers here" in result["notes"][0]


def test_named_files_and_a_checker(command):
    checker = "from bezout.checker import *\ncheck(lambda i, o, a: require(o.token() == a.token(), '틀림'))"
    keys = "input_file: a.in\noutput_file: a.out\nchecker: checker.py\n"
    command.write({"problem.yaml": keys + SUM, "checker.py": checker})
    command.write({"solution.py": "open('a.in').read()\nprint(3, file=open('a.out', 'w'))"})
    cases = command.result("-j", 1)["cases"]
    assert [(case["verdict"], case["reason"]) for case in cases] == [("AC", ""), ("WA", "틀림")]


@pytest.mark.parametrize("role", ["checker", "interactor"])
def test_a_compiled_jury_opens_an_answer_in_a_folder_that_the_code_page_cannot_spell(command, role):
    jury = '#include <stdio.h>\nint main(int n, char** v) { FILE* f = fopen(v[3], "r");'
    jury += " return f && fgetc(f) == '7' ? 0 : 3; }"
    command.write({"problem.yaml": f"{role}: jury.c", "jury.c": jury, "solution.py": ""})
    command.write({"cases/a.in": b"1\n", "cases/a.out": b"7\n"})
    assert command.result()["verdict"] == "AC"


def test_python_sees_what_it_would_on_the_site(command):
    command.write({"mine.txt": "1", "problem.yaml": "site: boj\ncases: [{input: 1, output: 1/1}]"})
    source = f"""
        import os, threading
        assert not os.path.exists({str(command.folder / "mine.txt")!r})
        assert os.path.exists("/")
        threading.stack_size(1 << 29)
        threading.Thread(target=lambda: print(1, 1, sep="/")).start()
    """
    command.write({"solution.py": source})
    result = command.result()
    assert (result["verdict"], result["reason"]) == ("AC", "")


def test_dialogues(command):
    interactor = """
        from bezout.interactor import interact, require
        def talk(given, solution):
            solution.send(way := given.token())
            for n in range(300):
                solution.send("x" * (100000 if n == 7 else n + 1))
                require(solution.integer() == (100000 if n == 7 else n + 1), "no")
        interact(talk)
    """
    solution = """
        way = input()
        if way == "crash": 1 / 0
        for _ in range(0 if way == "early" else 300):
            size = len(input())
            if way != "mute": print(size + (way == "wrong"), flush=True)
    """
    ways = {"right": "AC", "wrong": "WA", "crash": "RE", "early": "WA", "mute": "TLE"}
    cases = ", ".join(f"{{input: {way}}}" for way in ways)
    command.write({"problem.yaml": f"interactor: i.py\ntime_limit: 2\ncases: [{cases}]"})
    command.write({"i.py": interactor, "solution.py": solution})
    assert [case["verdict"] for case in command.result()["cases"]] == list(ways.values())


def test_stress_shrinks_and_saves_with_plain_line_ends(command):
    command.write({"problem.yaml": SUM, "brute.py": ADD_PY})
    command.write({"solution.py": "a, b = map(int, input().split())\nprint(a + b + (a > 2))"})
    command.write({"generator.py": "def generate(rng):\n    return f'{rng.randint(0, 9)} 1'"})
    found = command.json("stress", "--seed", 1)
    assert (found["verdict"], found["input"], found["expected"]) == ("WA", "3 1\n", "4\n")
    assert (command.folder / found["saved"]).with_suffix(".out").read_bytes() == b"4\n"


@pytest.mark.parametrize("size", [1, 2, 3, 1 << 20])
def test_line_ends_are_undone_across_chunks(tmp_path, monkeypatch, size):
    monkeypatch.setattr(machine, "_CHUNK", size + 1)
    for text in (b"", b"a\r\n\r\r\nb\r", b"\r\n" * 5, b"abc\n", b"ab\r\r\r\n\x1a\r\nc"):
        (tmp_path / "out").write_bytes(text)
        machine.with_unix_lines(tmp_path / "out")
        assert (tmp_path / "out").read_bytes() == text.replace(b"\r\n", b"\n")


def test_a_program_of_32_bits_gets_a_stack_that_fits(tmp_path):
    program = tmp_path / "a.exe"
    program.write_bytes(
        b"MZ".ljust(0x3C) + b"\x40\0\0\0PE\0\0" + bytes(20) + b"\x0b\x01" + bytes(99)
    )
    machine.give_stack(program, 2048)
    assert struct.unpack_from("<II", program.read_bytes(), 0x40 + 24 + 72) == (256 << 20, 0)


@pytest.mark.parametrize(("site", "verdict"), [("atcoder", "JE"), ("codeforces", "RE")])
def test_a_module_that_only_unix_has_is_the_solutions_fault_only_on_such_a_site(
    command, site, verdict
):
    command.write({"problem.yaml": f"site: {site}\n{SUM}", "solution.py": "import resource"})
    found = command.result()
    assert found["verdict"] == verdict and "resource" in found["reason"]
