"""Every test gets its own folder and history, and runs the real command."""

import json
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from tests.toolchains import need

ROOT = Path(__file__).resolve().parent.parent
COMMAND = [sys.executable, "-P", "-m", "judge"]


@pytest.fixture(scope="session")
def shared_cache(tmp_path_factory):
    return tmp_path_factory.mktemp("cache")


@pytest.fixture(autouse=True)
def isolated(monkeypatch, shared_cache, tmp_path_factory):
    monkeypatch.setenv("XDG_CACHE_HOME", str(shared_cache))
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path_factory.mktemp("data")))
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.delenv("NO_COLOR", raising=False)


class Judge:
    """`judge("test", ...)` runs the command in the test's folder and returns the process."""

    def __init__(self, folder):
        self.folder = folder

    def start(self, *words, cwd=None, env=None, **options):
        return subprocess.Popen(
            [*COMMAND, *map(str, words)],
            cwd=self.folder / (cwd or ""),
            env=os.environ | (env or {}),
            **{"stdin": subprocess.DEVNULL, "stdout": -1, "stderr": -1, "encoding": "utf-8"}
            | options,
        )

    def __call__(self, *words, **options):
        with self.start(*words, **options) as process:
            try:
                stdout, stderr = process.communicate(timeout=240)
            finally:
                process.kill()
        assert "a fault in Bezout itself" not in stderr, stderr
        return subprocess.CompletedProcess(words, process.returncode, stdout, stderr)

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


@pytest.fixture
def judge(tmp_path):
    return Judge(tmp_path)


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    quiet = ["--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=need("chromium"), args=quiet)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    context = browser.new_context(permissions=["clipboard-read", "clipboard-write"])
    yield context.new_page()
    context.close()
