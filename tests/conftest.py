"""Every test gets its own folder and history, and only a marked one may start a process."""

import os
import sys
import tempfile
from pathlib import Path

import pytest

from tests.bytecode import compile_packages
from tests.commands import InProcess, Judge
from tests.juries import jury_of  # noqa: F401 (a fixture)
from tests.toolchains import need

ROOT = Path(__file__).resolve().parent.parent
_FIXTURES_WITH_PROCESSES = {"judge", "browser"}
_PROCESS_EVENTS = {"subprocess.Popen", "os.posix_spawn", "os.fork", "os.forkpty", "os.system"}
collect_ignore = [] if sys.platform == "win32" else ["windows"]  # make test-windows runs those
_running = []  # the test at hand


def pytest_configure(config):
    os.environ["PYTHONPATH"] = str(ROOT)  # the command is this tree's, whatever is installed
    sys.addaudithook(_refuse_unmarked_process)
    if sys.dont_write_bytecode and not hasattr(config, "workerinput"):
        compile_packages(ROOT)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if _FIXTURES_WITH_PROCESSES & set(item.fixturenames):
            item.add_marker("process")
    items.sort(key=_may_start_processes)  # the quick ones first


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item):
    _running.append(item)
    try:
        return (yield)
    finally:
        _running.clear()


def _may_start_processes(item):
    return item.get_closest_marker("process") is not None


def _refuse_unmarked_process(event, _):
    if event in _PROCESS_EVENTS and _running and not _may_start_processes(_running[0]):
        pytest.fail("this test starts a process; mark it with pytest.mark.process")


@pytest.fixture(scope="session", autouse=True)
def shared_cache(request, tmp_path_factory):
    """Give the run one cache folder, which its parallel workers and all fixtures share."""
    base = tmp_path_factory.getbasetemp()
    if hasattr(request.config, "workerinput"):
        base = base.parent
    (base / "cache").mkdir(exist_ok=True)
    os.environ["XDG_CACHE_HOME"] = str(base / "cache")
    return base / "cache"


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path_factory):
    # Not `mktemp`, which lists all earlier folders to find the next number.
    data = tempfile.mkdtemp(prefix="data-", dir=tmp_path_factory.getbasetemp())
    monkeypatch.setenv("XDG_DATA_HOME", data)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.delenv("NO_COLOR", raising=False)


@pytest.fixture
def judge(tmp_path):
    return Judge(tmp_path)


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return InProcess(tmp_path)


@pytest.fixture
def said(monkeypatch):
    """What the waits would show, in order."""
    from judge import waiting

    lines = []
    monkeypatch.setattr(
        waiting, "watchers", [lambda wait, begins: begins and lines.append(wait.what)]
    )
    monkeypatch.setattr(
        waiting.Wait, "say", lambda wait, text: lines.append(f"{wait.what}: {text}")
    )
    return lines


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
