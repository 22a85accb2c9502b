"""Compilers and other tools, as they are installed on Windows."""

import _winapi
import os
import sys
import time

import pytest

from judge.config import toolchain
from judge.execute import compiler
from judge.execute.launcher import Limits
from judge.execute.pool import Pool
from judge.execute.windows import job, machine, pipes
from judge.execute.worker import Program

pytestmark = pytest.mark.process


def output_of(*command, cpu=20):
    with Pool(1) as pool:
        seat = pool.worker().seat("solution")
        seat.start(Program(command, ()), Limits(cpu, 256, 1))
        return seat.wait().stopped, seat.output.read_bytes()


def test_a_build_with_a_lent_file_is_kept_until_that_changes(tmp_path, monkeypatch):
    """The compiler is not on PATH, where its other programs look for their libraries."""
    command = [toolchain.which("gcc"), "-c", "a.c"]
    monkeypatch.setenv("PATH", str(tmp_path))
    header = tmp_path / "testlib.h"
    header.write_bytes(b"int x;")
    build = compiler.Job({"a.c": '#include "testlib.h"\n'}, command, "c", {"testlib.h": header})
    with Pool(1) as pool:
        made = compiler.compile_and_keep(build, build.key, pool, pool.worker())
    assert made.folder and compiler.cached(build.key) == made
    header.write_bytes(b"long x;")
    assert compiler.cached(build.key) is None


def test_a_tool_may_be_a_batch_file(tmp_path):
    (tmp_path / "tool.bat").write_bytes(b"@echo %1\r\n")
    assert output_of(str(tmp_path / "tool.bat"), "R&D !OS!") == ("", b'"R&D !OS!"\n')


def test_a_program_that_cannot_be_born_in_a_job_is_put_into_it(monkeypatch):
    create = job.Job._create

    def as_for_a_package(self, *arguments, inside):
        if inside:
            raise PermissionError
        made = create(self, *arguments, inside=inside)
        created.append(made.id)
        return made

    created, seen = [], set()
    running = job.Job._running
    monkeypatch.setattr(job.Job, "_create", as_for_a_package)
    monkeypatch.setattr(
        job.Job, "_running", lambda self: seen.update(running(self)) or running(self)
    )
    source = "import time; time.sleep(0.2); print(1)"
    assert output_of(sys.executable, "-S", "-c", source) == ("", b"1\n")
    assert created[0] in seen


def test_the_stack_is_given_once_a_scanner_lets_go(tmp_path, monkeypatch):
    program = tmp_path / "a.exe"
    program.write_bytes(b"MZ".ljust(0x3C) + b"\x40\0\0\0PE\0\0" + bytes(120))
    held = [
        _winapi.CreateFile(str(program), _winapi.GENERIC_READ, 0, 0, _winapi.OPEN_EXISTING, 0, 0)
    ]
    monkeypatch.setattr(time, "sleep", lambda _: held and _winapi.CloseHandle(held.pop()))
    machine.give_stack(program, 16)
    assert program.read_bytes()[0x40 + 24 + 72 :][:4] == b"\0\0\0\1"


@pytest.mark.parametrize("size", [1, 2, 99])
def test_a_dialogue_has_plain_line_ends(monkeypatch, size):
    monkeypatch.setattr(pipes, "_CHUNK", size)
    inlet = pipes.Inlet(is_text=True)
    os.write(inlet.theirs, b"a\r\n\r\nb\rc\r")
    os.close(inlet.theirs)
    heard = b""
    while pipes.ready([inlet.fileno()]) and (data := inlet.read()):
        heard += data
    assert heard == b"a\n\nb\rc\r"
