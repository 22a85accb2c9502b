"""Compilers' logs and crash reports, in the user's own files and lines."""

from pathlib import Path

import pytest

from judge.config.languages import LANGUAGES
from judge.grade import diagnosis
from judge.grade.verdict import Crash
from judge.render.listing import Line
from judge.render.submission import Submission, Target


def built_as(filename):
    """Lines 1 to 10 of the built file are `lib` from 21 on, and lines 11 to 20 are `mine`."""
    lines = [Line("", "lib", n) for n in range(21, 31)] + [
        Line("", "mine", n) for n in range(1, 11)
    ]
    return Submission(Path("mine"), "", Target(LANGUAGES["cpp"]), lines, filename)


@pytest.mark.parametrize(
    ("text", "translated"),
    [
        ("main.c:12:5: error: x", "mine:2:5: error: x"),
        ("at /build/main.c:3", "at lib:23"),
        ("/my build/main.c:12: x", "mine:2: x"),
        ('File "/other build/main.c", line 12, in f', 'File "mine", line 2, in f'),
        ("main.c: In function 'f':", "mine: In function 'f':"),
        ("domain.c:12: x\nsrc/main.c:12", "domain.c:12: x\nsrc/main.c:12"),
        ("main.c:12:1: a\n   12 | x\n   13 | y", "mine:2:1: a\n    2 | x\n    3 | y"),
        ("main.c:12:1: a\nstdio.h:12:1: b\n   12 | x", "mine:2:1: a\nstdio.h:12:1: b\n   12 | x"),
        ("   12 | x", "   12 | x"),
    ],
)
def test_places_are_translated(text, translated):
    assert diagnosis.translate(text, built_as("main.c"), "/my build") == translated


def test_only_real_warnings_about_the_users_file_are_kept():
    own = "main.c:12:1: warning: unused [-Wunused]\n   12 | int x;\n      | ^\n"
    log = f"main.c: In function 'f':\n{own}{own}main.c:2:1: warning: in a library\nmain.c:13:1: warning: x [-Wpragmas]\n"
    kept = "mine:2:1: warning: unused [-Wunused]\n    2 | int x;\n      | ^\n"
    assert diagnosis.warnings(log, built_as("main.c")) == kept
    assert diagnosis.warnings("main.c:12:1: note: x\n", built_as("main.c")) == ""


def traceback(last, *numbers):
    frames = "".join(f'  File "main", line {number}, in f\n    f()\n' for number in numbers)
    return f"Traceback (most recent call last):\n{frames}{last}\n"


@pytest.mark.parametrize(
    ("errors", "crash"),
    [
        ("debug output at main:12", Crash()),
        (traceback("KeyError: 1", 15, 12, 3), Crash("KeyError: 1 at mine:2")),
        (traceback("KeyError: 1", 4, 3), Crash("KeyError: 1 at lib:23")),
        (traceback("E" * 300, 11), Crash("E" * 200 + " at mine:1")),
        (traceback("MemoryError", 11), Crash("MemoryError at mine:1", True)),
        (traceback("ValueError: MemoryError", 11), Crash("ValueError: MemoryError at mine:1")),
        ('Exception in thread "main" java.lang.ArithmeticException: / by zero\n\tat M.f(main:12)\n\tat M.main(main:15)', Crash("ArithmeticException: / by zero at mine:2")),
        ('Exception in thread "main" java.lang.OutOfMemoryError: Java heap space', Crash("OutOfMemoryError: Java heap space", True)),
        ('Exception in thread "main" java.lang.OutOfMemoryError: unable to create native thread', Crash("OutOfMemoryError: unable to create native thread")),
        ("main:13:7: runtime error: division by zero", Crash("division by zero at mine:3")),
        ("x: main:13: f: Assertion `n' failed.", Crash("Assertion `n' failed at mine:3")),
        ("Assertion failed!\n\nProgram: C:\\a b\\program.exe\nFile: main, Line 13\n\nExpression: n > 0\n", Crash("Assertion failed: n > 0 at mine:3")),
        ("Assertion failed: n > 0, file main, line 13\n", Crash("Assertion failed: n > 0 at mine:3")),
        ("vector:442:\nError: attempt to subscript container with out-of-bounds index 5, but \n    container only holds 2 elements.\n\nObjects involved in the operation:", Crash("attempt to subscript container with out-of-bounds index 5, but container only holds 2 elements")),
        ("==1==ERROR: AddressSanitizer: heap-buffer-overflow on\n #0 in f /b/main:2\n #1 in g /b/main:14", Crash("AddressSanitizer: heap-buffer-overflow at mine:4")),
        ("terminate called after throwing an instance of 'std::out_of_range'\n  what():  stoi", Crash("std::out_of_range: stoi")),
        ("terminate called after throwing an instance of 'std::bad_alloc'\n  what():  std::bad_alloc", Crash("std::bad_alloc", True)),
        ("thread 'main' panicked at 'explicit panic', main:12:5", Crash("explicit panic at mine:2")),
        ("thread 'main' panicked at main:12:5:\nexplicit panic", Crash("explicit panic at mine:2")),
        ("memory allocation of 80 bytes failed", Crash("memory allocation of 80 bytes failed", True)),
    ],
    ids=lambda value: value[-20:] if isinstance(value, str) else "",
)  # fmt: skip
def test_a_crashs_cause_and_innermost_own_line(errors, crash):
    assert diagnosis.examine(errors, built_as("main")) == crash


AMBIGUOUS = "a.cpp:3:1: error: call of overloaded 'crt(V&, V&)' is ambiguous"


@pytest.mark.parametrize(
    ("log", "line"),
    [
        ('  File "a.py", line 2\n    f(\n     ^\nSyntaxError: never closed\n', "a.py:2: SyntaxError: never closed"),
        ("warning: x\nerror[E0425]: cannot find y\n --> a.rs:1:2\n", "a.rs:1:2: error: cannot find y [E0425]"),
        ("a.cpp: In f:\na.cpp:1:1: error: one\na.cpp:2:1: error: two", "a.cpp:1:1: error: one"),
        ("ld: undefined reference to `main'\ncollect2: error: ld", "ld: undefined reference to `main'"),
        ("first\nlast\n", "last"),
        ("\n", "the compiler failed"),
        ("error" * 100, "error" * 60),
        (AMBIGUOUS, AMBIGUOUS),
        (AMBIGUOUS + "\nnote: candidate atcoder::crt", AMBIGUOUS + "; write ::crt for the kit's, or atcoder::crt"),
        ("atcoder/math.hpp:1: error: x", "atcoder/math.hpp:1: error: x"),
    ],
    ids=lambda text: text[:20],
)  # fmt: skip
def test_the_line_of_a_log_that_says_the_most(log, line):
    assert diagnosis.first_error(log) == line
