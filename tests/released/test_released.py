"""What a released Bezout stored opens whole. Each folder here was written by that commit."""

import json
import shutil
from pathlib import Path

import pytest

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/printed.json"))


def assert_as_printed(command, release):
    """Every field that the release printed has the same value today."""
    for word, printed in json.loads((release / "printed.json").read_bytes()).items():
        ((key, old),) = printed.items()
        new = [row for row in command.json(word)[key] if row.get("status") != "todo"]
        assert len(old) > 2 and [{name: row[name] for name in old[0]} for row in new] == old


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def release(command, request):
    shutil.copytree(request.param / "workspace", command.folder, dirs_exist_ok=True)
    return request.param


def test_a_workspace_and_its_history(command, release):
    command.write({".judge/history.db": (release / "history.db").read_bytes()})
    assert_as_printed(command, release)
    command.ok("mark", "kattis/hello", "--note", "")  # a write, which migrates the file
    assert_as_printed(command, release)
    assert command.ok("history", "codeforces/1a", "--source", 1) == "print(4)\n"


@pytest.mark.process
def test_its_problems_are_judged_as_before(command, release):
    command.write({".judge/history.db": (release / "history.db").read_bytes()})
    result = command.result("codeforces/1a")
    assert (result["verdict"], result["time_limit"], len(result["cases"])) == ("AC", 3, 2)
    assert command.result("boj/6064", "--case", "sample-1")["verdict"] == "WA"


def test_an_export(command, release):
    command.ok("history", "--import", release / "export.json")
    assert_as_printed(command, release)


def test_a_format_allows_what_it_did(command):
    """`inputs.json` has the inputs that the release drew from each format, and some it refused."""
    release = Path(__file__).with_name("3c4c3a8")
    shutil.copytree(release / "workspace", command.folder, dirs_exist_ok=True)
    for problem, inputs in json.loads((release / "inputs.json").read_bytes()).items():
        for kind, status in (("drawn", 0), ("refused", 2)):
            for text in inputs[kind]:
                sample = {"cases": [{"name": "sample-1", "input": text, "output": "1"}]}
                command.write({f"problems/{problem}/problem.yaml": json.dumps(sample)})
                done = command("format", problem)
                assert (done.returncode, "format.txt:" in done.stderr) == (status, bool(status))
