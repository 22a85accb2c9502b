"""Names, paths, commands and the clipboard."""

import ctypes
import os
import sys

import pytest

from judge import host
from judge.cli import clipboard
from judge.execute import compiler
from judge.host.windows.api import kernel32
from judge.storage import files
from tests.samples import ADD_PY, SUM


@pytest.mark.parametrize("name", ["con", "cf/AUX", "nul.x", "a./b"])
def test_a_reserved_name_is_refused(command, name):
    assert "on Windows" in command.refusal("new", name)


def test_an_open_file_is_kept_and_named(tmp_path):
    path = tmp_path / "a"
    path.write_bytes(b"old")
    with open(path), pytest.raises(OSError, match="open in another program"):
        files.write(path, b"new", replace=True)
    assert (path.read_bytes(), os.listdir(tmp_path)) == (b"old", ["a"])


def test_removing_a_lent_library_leaves_the_users_files(tmp_path):
    (tmp_path / "library").mkdir()
    (tmp_path / "library/a.h").write_bytes(b"x")
    (tmp_path / "build").mkdir()
    lent = compiler.lend({"library": tmp_path / "library"}, tmp_path / "build")
    assert (lent / "library/a.h").read_bytes() == b"x"
    files.remove_tree(tmp_path / "build")
    assert os.listdir(tmp_path) == ["library"] and os.listdir(tmp_path / "library") == ["a.h"]


def test_the_stores_stub_is_no_python(tmp_path, monkeypatch):
    for name in ("WindowsApps/python.exe", "WindowsApps/python3.exe", "Windows/py.exe"):
        files.write(tmp_path / name, b"")
    monkeypatch.setenv("PATH", f"{tmp_path / 'WindowsApps'};{tmp_path / 'Windows'}")
    assert host.find_program("python3") == str(tmp_path / "Windows/py.exe")


def test_mingw_is_found_off_the_path_or_its_source_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("SYSTEMDRIVE", str(tmp_path))
    assert host.find_program("g++") is None and "MinGW" in host.advice_on("g++")
    files.write(tmp_path / "mingw64/bin/g++.exe", b"")
    assert host.find_program("g++") == str(tmp_path / "mingw64/bin/g++.exe")
    assert str(tmp_path / "mingw64/bin") in os.get_exec_path()


def test_quoting():
    words = [r"problems\a.py", "--set=M=7", "내 문제", "a&b", "$x's", "-DX=1.5", "1.\u2005A"]
    assert host.command_line(words) == r"""problems\a.py --set=M=7 "내 문제" "a&b" '$x''s' "-DX=1.5" """ + '"1.\u2005A"'  # fmt: skip
    assert host.split_command(r'"C:\a b\g++.exe" -I..\x') == [r"C:\a b\g++.exe", r"-I..\x"]


@pytest.mark.process
def test_an_editor_may_be_a_batch_file(command):
    opened = command.folder.parent / "opened"
    script = f"@\"{sys.executable}\" -S -c \"import sys; open(r'{opened}', 'wb').write(sys.argv[1].encode())\" %1\r\n"
    command.write({"../bin/edit.cmd": script, "a&b/judge.yaml": "editor: edit {file}"})
    path = f"{command.folder.parent / 'bin'};{os.environ['PATH']}"
    command.ok("new", "x", cwd="a&b", env={"PATH": path})
    assert opened.read_bytes().decode() == str(command.folder / "a&b/problems/x/solution.py")


@pytest.mark.process
def test_the_clipboard():
    clipboard.put("합\n")
    assert next(clipboard.flavours()).strip() == "합"
    markup = "<p>10<sup>5</sup> 이하</p>"
    data = f"Version:0.9\r\nStartHTML:029\r\n {markup}\0".encode()
    user32, own = ctypes.WinDLL("user32"), ctypes.WinDLL("kernel32")
    own.GlobalAlloc.restype = ctypes.c_void_p
    memory = own.GlobalAlloc(2, len(data))
    ctypes.memmove(kernel32.GlobalLock(memory), data, len(data))
    kernel32.GlobalUnlock(memory)
    assert user32.OpenClipboard(None)
    user32.SetClipboardData(user32.RegisterClipboardFormatW("HTML Format"), ctypes.c_void_p(memory))
    user32.CloseClipboard()
    assert next(clipboard.flavours()) == markup


@pytest.mark.process
def test_the_other_commands(command):
    statement = "<h1>Sum</h1><h2>Input</h2><p>One line has two integers $a$ and $b$ ($1 \\le a, b \\le 99$).</p>"
    command.ok("init")
    command.ok("new", "own\\sum")
    command.write({"problems/own/sum/problem.yaml": SUM, "problems/own/sum/solution.py": ADD_PY})
    command.write({"page.html": statement.encode("utf-16"), "in.txt": "5 6\r\n".encode("cp949")})
    command.ok("statement", "sum", "page.html")
    command.ok("add", "problems\\own\\sum", "--input", "in.txt", "--accept")
    assert (command.folder / "problems/own/sum/cases/own-1.out").read_bytes() == b"11\n"
    assert command.json("check", "sum", "--seconds", 2)["verdict"] == "DONE"
    assert [each["problem"] for each in command.json("history")["attempts"]] == ["own/sum"]
    assert len(command.ok("generate", "sum").split()) == 2
    assert command.result("boj/6064", "--case", "sample-1")["verdict"] == "AC"
    for words in (["list"], ["show", "sum"], ["progress"], ["next"], ["export", "notebook"], ["snippet", "crt"], ["format", "sum"]):  # fmt: skip
        assert command.ok(*words)
    assert "only Linux and WSL" in command.refusal("test", "sum", "--sandbox")
