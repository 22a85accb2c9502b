"""Names, paths, commands and the clipboard."""

import _winapi
import ctypes
import os
import sys
from pathlib import Path

import pytest

from judge import host
from judge.cli import clipboard
from judge.config import toolchain, workspace
from judge.errors import shown
from judge.execute import compiler
from judge.host.windows import desktop, terminal
from judge.host.windows.api import kernel32
from judge.problem import locate, names
from judge.storage import files
from tests.samples import ADD_PY, SUM


@pytest.mark.parametrize("name", ["con", "cf/AUX", "nul.x", "a./b"])
def test_a_reserved_name_is_refused(command, name):
    assert "on Windows" in command.refusal("new", name)


@pytest.mark.parametrize(
    ("name", "is_refused"),
    [("...", True), (" ", True), (". ", True), ("com¹", True), ("../.a", False), ("com0", False)],
)
def test_the_edges_of_the_rules_for_names(name, is_refused):
    assert bool(host.name_fault(Path(name))) == is_refused


def test_an_editor_is_not_taken_from_the_current_folder(tmp_path, monkeypatch):
    files.write(tmp_path / "stranger.exe", b"")
    monkeypatch.chdir(tmp_path)
    with pytest.raises(FileNotFoundError):
        host.spawnable(["stranger", "a.py"])


def test_a_keyboard_that_cannot_be_waited_for_has_ended(monkeypatch):
    monkeypatch.setattr(terminal.msvcrt, "get_osfhandle", lambda _: 0)
    with pytest.raises(EOFError):
        terminal._Keyboard(None).read(0)


@pytest.mark.parametrize(
    ("header", "markup"),
    [
        ("StartHTML:080\r\nEndHTML:100\r\nStartFragment:083\r\nEndFragment:096", "<p>StartHTML:007</p>"),
        ("StartHTML: 080\nEndHTML: 100", "<p>StartHTML:007</p>"),
        ("StartHTML:-1\rEndHTML:-1\rStartFragment:083\rEndFragment:096", "StartHTML:007"),
        ("", ""),
    ],
)  # fmt: skip
def test_copied_html_is_cut_at_both_its_offsets(header, markup):
    block = f"Version:1.0\r\n{header}".ljust(80) + "<p>StartHTML:007</p>leftovers"
    assert desktop._without_header(block.encode()) == markup.encode()


def test_a_device_is_not_taken_for_a_case(command):
    command.write({"problem.yaml": SUM, "in.txt": "5 6", "cases/a.in": "1 2"})
    assert "names a device" in command.refusal("add", "--input", "in.txt", "--name", "nul")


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
    files.write(
        tmp_path / "mingw64/bin/python.exe", b""
    )  # it comes with gdb, and is not the user's
    assert host.find_program("python3") is None


def test_a_library_is_copied_if_its_junction_leads_nowhere(tmp_path, monkeypatch):
    files.write(tmp_path / "library/a.h", b"x")
    monkeypatch.setattr(_winapi, "CreateJunction", lambda *_: None)
    host.link(tmp_path / "lent", tmp_path / "library")
    assert (tmp_path / "lent/a.h").read_bytes() == b"x"


def test_a_path_is_relative_whatever_the_case_of_the_drive(tmp_path, monkeypatch):
    monkeypatch.chdir(str(tmp_path).swapcase())
    assert (shown(tmp_path), shown(tmp_path / "A.py")) == (".", "A.py")


@pytest.mark.parametrize(
    ("typed", "stored"),
    [("OWN\\sum", "own/Sum"), ("BOJ/6064", "boj/6064"), ("boj\\6064", "boj/6064")],
)
def test_a_problem_has_one_id_however_it_is_typed(tmp_path, monkeypatch, typed, stored):
    files.write(tmp_path / "judge.yaml", "")
    files.write(tmp_path / "problems/own/Sum/problem.yaml", SUM)
    monkeypatch.chdir(tmp_path)
    space = workspace.find()
    assert (locate.named(typed, space).id, names.resolve(typed, space)) == (stored, stored)


@pytest.mark.process
def test_packages_are_found_in_a_home_that_is_not_ascii(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setenv("PYTHONUSERBASE", str(tmp_path / "é집"))
    assert toolchain.installed_packages("python3")[0].is_relative_to(tmp_path / "é집")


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
    assert "not other files" in command.ok("doctor")
    assert "only Linux and WSL" in command.refusal("test", "sum", "--sandbox")
