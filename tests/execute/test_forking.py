"""A forked run leaves what a fresh one would. The interpreter itself is the oracle."""

import os
import subprocess
import sys
import time

import pytest

from judge.execute import forking
from judge.execute.launcher import Limits
from judge.execute.pool import Pool
from judge.execute.worker import Program, environment
from tests.execute.test_cleanup import wait_for
from tests.toolchains import need

pytestmark = pytest.mark.process
LIMITS = Limits(cpu=20, memory=1024, output=1)
GIVEN = b"3 4\r\n\xed\x95\xa9\n"
ALIKE = [
    "print(repr(input()), input())",
    "import sys\nprint(sys.stdin.buffer.read(), sys.argv[1:], __name__, __file__, sys.path[0])",
    "import io, os\nread = io.BytesIO(os.read(0, os.fstat(0).st_size)).readline\nprint(read())",
    "out = open(1, 'w')\nout.write(open(0).read())",
    "import sys\nsys.stdout = open(1, 'w')\nprint(1)",
    "import sys\nprint(1)\nsys.stdout.close()",
    "import atexit\natexit.register(print, 'last')\nprint('first')",
    "import threading, time\nthreading.Thread(target=lambda: (time.sleep(0.05), print(2))).start()",
    "class Writer:\n    def __del__(self):\n        print('flushed')\nwriter = Writer()",
    "import io\nclass Out(io.FileIO):\n    def close(self):\n        self.write(b'end')\nout = Out(1, 'w')",
    "print(1)\nexit()\nprint(2)",
    "import math, os\nprint(math.pi, os.listdir())\nmath.pi = 3\nopen('left', 'w').close()",
    "import sys\nfor s in sys.stdin, sys.stdout:\n    print(s, s.buffer, s.seekable(), s.errors, s.line_buffering)",
    "import collections\narray = 1\nprint(hasattr(collections, 'abc'))",
    "from dataclasses import dataclass\n@dataclass\nclass P:\n    x: int\nprint(P(1), P.__annotations__)",
]


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Return a function that runs a source twice, and tells each run, its output, and the forks."""
    monkeypatch.setattr(forking, "_PATIENCE", 60)
    (tmp_path / "input").write_bytes(GIVEN)
    with Pool(1) as pool:

        def twice(source, python, limits=LIMITS, times=2):
            script = tmp_path / f"main{len(os.listdir(tmp_path))}.py"
            script.write_text(source)
            program = Program((python, str(script), "fixed"), environment(False))
            worker = pool.worker()
            seat, before, runs = worker.seat("solution"), worker.forks, []
            for _ in range(times):
                with worker.forking():
                    ended = seat.run(program, limits, ["합"], stdin=tmp_path / "input")
                runs.append((ended, seat.output.read_bytes()))
            return program, runs, worker.forks - before

        yield twice


@pytest.mark.parametrize("python", ["python3", "pypy3"])
def test_a_fork_prints_what_the_interpreter_does(run, tmp_path, python):
    for number, source in enumerate(ALIKE):
        program, runs, forks = run(source, need(python))
        (folder := tmp_path / f"fresh{number}").mkdir()
        variables = dict(each.split("=", 1) for each in program.environment)
        with open(tmp_path / "input") as given, open(tmp_path / "output", "w") as output:
            command = [*program.command, "합"]
            subprocess.check_call(command, stdin=given, stdout=output, cwd=folder, env=variables)
        fresh = (tmp_path / "output").read_bytes()
        assert ([output for _, output in runs], forks) == ([fresh] * 2, 2), source


def test_each_fork_has_its_own_random_numbers(run):
    _, (first, second), forks = run("import random\nprint(random.getrandbits(99))", need("python3"))
    assert first[1] != second[1] and forks == 2


@pytest.mark.parametrize(
    ("source", "status", "stopped"),
    [
        ("print('once')\nexit(3)", 3, ""),
        ("print('once', flush=True)\nimport os\nos.kill(os.getpid(), 9)", -9, ""),
        ("print('once', flush=True)\nheld = b'1' * (60 << 20)", 0, ""),
        ("print('once', flush=True)\nheld = b'1' * (150 << 20)\nimport time\ntime.sleep(20)", -9, "memory"),
        ("print('once', flush=True)\nimport os, time\nif not os.fork():\n    time.sleep(20)", 0, ""),
    ],
)  # fmt: skip
def test_whatever_is_not_plainly_fine_is_run_afresh(run, source, status, stopped):
    _, runs, forks = run(source, need("python3"), LIMITS._replace(memory=100))
    facts = [(ended.exit, ended.stopped, output) for ended, output in runs]
    assert (facts, forks) == ([(status, stopped, b"once\n")] * 2, 0)


def test_a_slow_program_is_left_to_the_launcher(run, monkeypatch):
    monkeypatch.setattr(forking, "_PATIENCE", 0.01)
    _, runs, forks = run("for _ in range(10**9): pass", need("python3"), LIMITS._replace(cpu=0.1))
    assert ([ended.stopped for ended, _ in runs], forks) == (["cpu"] * 2, 0)


def test_the_last_fork_of_a_host_may_be_given_up(run, monkeypatch):
    monkeypatch.setattr(forking, "_FIRST_LIFETIME", 1)
    monkeypatch.setattr(forking, "_LIFETIME", 1)
    monkeypatch.setattr(forking, "_REST", 0)
    _, runs, forks = run("import os, time\nif not os.fork():\n    time.sleep(20)", need("python3"))
    assert ([ended.exit for ended, _ in runs], forks) == ([0, 0], 0)


def test_a_short_search_meets_several_hash_seeds(run):
    _, runs, forks = run("print(hash('a'))", need("python3"), times=7)
    assert (len({output for _, output in runs}), forks) == (3, 7)


def test_a_fork_has_an_alarm_in_case_nobody_ends_it(run):
    _, runs, forks = run("import signal\nprint(signal.alarm(0) > 0)", need("python3"))
    assert ([output for _, output in runs], forks) == ([b"True\n"] * 2, 2)


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
@pytest.mark.parametrize("then", ["", "os.wait()"], ids=["survivor", "stopped"])
def test_no_fork_is_left_where_there_is_no_subreaper(tmp_path, monkeypatch, then):
    """That is so on macOS."""
    from judge.execute.posix import launcher

    *python, portable = launcher._PORTABLE
    with open(portable) as file:
        source = file.read().replace("SUBREAPER, 1,", "SUBREAPER, 0,")
    monkeypatch.setattr(launcher, "_PORTABLE", (*python, "-c", source))
    monkeypatch.setattr(launcher, "_compiled", lambda _: None)
    monkeypatch.setattr(forking, "_PATIENCE", 60)
    record, script = tmp_path / "pid", tmp_path / "main.py"
    script.write_text(
        "import os, time\nif not (pid := os.fork()):\n    time.sleep(25)\n    os._exit(0)\n"
        f"os.symlink(str(pid), {str(record)!r})\n{then}"
    )
    ready = forking.system.ready

    def impatient(readers, seconds):
        wait_for(record.is_symlink)
        return ready(readers, seconds=0 if then else seconds)

    monkeypatch.setattr(forking.system, "ready", impatient)
    with Pool(1) as pool:
        command = need("python3"), str(script)
        host = forking.ForkHost(pool.worker().new_launcher(), command, (), LIMITS)
        assert host.run([], str(tmp_path), [os.devnull] * 3, 20) is None
    began = time.monotonic()
    wait_for(lambda: not is_running(os.readlink(record)))
    assert time.monotonic() - began < 20  # it did not just sleep to its end


def is_running(pid):
    try:
        with open(f"/proc/{pid}/stat") as file:
            return file.read().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


@pytest.mark.parametrize(
    ("command", "index"),
    [
        ("/bin/python3 /a/main.py", 1),
        ("/bin/pypy3.9 -S -u /a/main.py /b/other.py", 3),
        ("/bin/python2 /a/main.py", None),
        ("/bin/python3 -X dev /a/main.py", None),
        ("/bin/python3 -I /a/main.py", None),
        ("/bin/env python3 /a/main.py", None),
        ("/a/program", None),
    ],
)
def test_only_a_plain_command_is_forked(command, index):
    assert forking.script_index(command.split()) == index
