"""Two ways to run the command in a test's folder: in a process of its own, or in this one."""

import contextlib
import io
import json
import os
import subprocess
import sys
import textwrap
from unittest import mock

from judge.cli import main

COMMAND = [sys.executable, "-P", "-m", "judge"]


class _Runner:
    def __init__(self, folder):
        self.folder = folder

    def __call__(self, *words, **options):
        done = self.run([str(word) for word in words], **options)
        assert "a fault in Bezout itself" not in done.stderr, done.stderr
        return done

    def ok(self, *words, **options):
        done = self(*words, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def json(self, *words, **options):
        done = self(*words, "--json", **options)
        assert done.stdout, done.stderr
        return json.loads(done.stdout)

    def result(self, *words, **options):
        """Return the one result of `judge test`."""
        (result,) = self.json("test", *words, **options)["results"]
        return result

    def refusal(self, *words, **options):
        """Return the one message with which the command ends in status 2."""
        done = self(*words, **options)
        assert done.returncode == 2, done.stdout + done.stderr
        assert done.stderr.count("error: ") == 1 and "Traceback" not in done.stderr
        return done.stderr

    def write(self, files):
        for name, content in files.items():
            path = self.folder / name
            path.parent.mkdir(parents=True, exist_ok=True)
            if isinstance(content, str):
                content = textwrap.dedent(content).removeprefix("\n").encode()
            path.write_bytes(content)


class Judge(_Runner):
    """`judge("test", ...)` starts the real command, and returns the finished process."""

    def start(self, *words, cwd=None, env=None, **options):
        return subprocess.Popen(
            [*COMMAND, *map(str, words)],
            cwd=self.folder / (cwd or ""),
            env=os.environ | (env or {}),
            **{"stdin": subprocess.DEVNULL, "stdout": -1, "stderr": -1, "encoding": "utf-8"}
            | options,
        )

    def run(self, words, **options):
        with self.start(*words, **options) as process:
            try:
                stdout, stderr = process.communicate(timeout=240)
            finally:
                process.kill()
        return subprocess.CompletedProcess(words, process.returncode, stdout, stderr)


class InProcess(_Runner):
    """`command("list", ...)` does the same in this process, which saves starting Python."""

    def run(self, words, cwd=None, env=None, stdin=b""):
        given, out, errors = (
            io.TextIOWrapper(
                io.BytesIO(data), "utf-8", "backslashreplace", "\n", write_through=True
            )
            for data in (stdin, b"", b"")
        )
        with (
            contextlib.chdir(self.folder / (cwd or "")),
            mock.patch.dict(os.environ, env or {}),
            mock.patch.multiple(sys, stdin=given, stdout=out, stderr=errors),
        ):
            status = main.execute(words)
        texts = (stream.buffer.getvalue().decode() for stream in (out, errors))
        return subprocess.CompletedProcess(words, status, *texts)
