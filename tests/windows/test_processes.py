"""The command as a process of its own: clean-up, the watch, and its streams."""

import _winapi
import json
import os
import subprocess
import time

import pytest

from tests.samples import ADD_PY, SUM, one_case

# It starts a child that sleeps, and names it once it is there.
PARENT = """
import os, subprocess, sys, time
child = subprocess.Popen([sys.executable, "-S", "-c", "import time; time.sleep(100)"])
open({part!r}, "w").write(f"{{os.getpid()}} {{child.pid}}")
os.rename({part!r}, {note!r})
while os.path.exists({note!r}) and time.process_time() < 100: time.sleep(0.05)
print("ok")
"""


def wait_for(path, process):
    while not path.exists():
        assert process.poll() is None
        time.sleep(0.02)


@pytest.mark.parametrize("is_killed", [False, True])
def test_no_descendant_and_no_scratch_folder_is_left(judge, is_killed):
    note, scratch = judge.folder / "ids", judge.folder / "scratch"
    scratch.mkdir()
    source = PARENT.format(part=f"{note}.part", note=str(note))
    judge.write({"problem.yaml": one_case(time_limit=60), "solution.py": source})
    with judge.start("test", env={"TMPDIR": str(scratch)}) as process:
        wait_for(note, process)
        ids = map(int, note.read_text().split())
        handles = [_winapi.OpenProcess(_winapi.SYNCHRONIZE, False, each) for each in ids]
        if is_killed:
            process.kill()
        else:
            note.unlink()
        assert process.wait() == int(is_killed)
    assert [_winapi.WaitForSingleObject(each, 30_000) for each in handles] == [0, 0]
    if is_killed:
        assert list(scratch.iterdir())
        judge.ok("doctor", env={"TMPDIR": str(scratch)})
    assert list(scratch.iterdir()) == []


def test_the_watch_drops_an_outdated_run(judge):
    started = judge.folder / "started"
    slow = f"import time\nopen({str(started)!r}, 'w')\ntime.sleep(100)"
    judge.write({"problem.yaml": SUM.replace("limit: 1", "limit: 100"), "solution.py": slow})
    with judge.start("test", "--watch", "--json") as process:
        try:
            wait_for(started, process)
            judge.write({"solution.py": ADD_PY})
            assert json.loads(process.stdout.readline())["verdict"] == "AC"
        finally:
            process.kill()


def test_piped_text_is_utf_8(judge):
    judge.write({"합.py": "print(input() * 2)"})
    with judge.start("run", "합.py", stdin=subprocess.PIPE) as process:
        assert process.communicate("가\n")[0] == "가가\n"
    assert '"없다"' in judge.refusal("show", "없다")


def test_a_reader_that_has_left_is_no_error(judge):
    reader, writer = os.pipe()
    os.close(reader)
    with judge.start("snippet", "crt", stdout=writer) as process:
        os.close(writer)
        assert (process.stderr.read(), process.wait()) == ("", 141)
