"""Programs by their names, and commands as PowerShell and cmd read them."""

from __future__ import annotations

import errno
import os
import re
from collections.abc import Iterable, Iterator, Sequence

_ENDINGS = (".exe", ".com", ".cmd", ".bat")
_OTHER_NAMES = {"python3": ("python", "python3", "py"), "pypy3": ("pypy3", "pypy")}
# Where installers of MinGW leave it, with no entry in PATH.
_HOMES_OF_MINGW = (
    r"%SystemDrive%\msys64\ucrt64\bin",
    r"%SystemDrive%\msys64\mingw64\bin",
    r"%SystemDrive%\mingw64\bin",
    r"%SystemDrive%\MinGW\bin",
    r"%SystemDrive%\TDM-GCC-64\bin",
    r"%ProgramFiles%\CodeBlocks\MinGW\bin",
)


def find_program(name: str) -> str | None:
    """The current folder is not searched, as it may be a stranger's."""
    for other in _OTHER_NAMES.get(name, (name,)):
        if found := next(_paths_of(other, os.get_exec_path()), None):
            return found
    if name not in ("g++", "gcc", "gdb"):
        return None
    return next(_paths_of(name, map(os.path.expandvars, _HOMES_OF_MINGW)), None)


def path_for(program: str, path: str) -> str:
    """The programs that g++ starts lie elsewhere, and take the first DLL of a name on PATH."""
    return os.pathsep.join(filter(None, (os.path.dirname(program), path)))


def _paths_of(name: str, folders: Iterable[str]) -> Iterator[str]:
    endings = ("",) if name.lower().endswith(_ENDINGS) else _ENDINGS
    for folder in [""] if os.path.dirname(name) else filter(None, folders):
        for ending in endings:
            path = os.path.join(folder.strip('"'), os.path.expanduser(name) + ending)
            if os.path.isfile(path) and not _may_be_stub(path):
                yield os.path.abspath(path)


def _may_be_stub(path: str) -> bool:
    """There, python.exe may only open the Store. If it is a real one, it is the one running us."""
    return re.search(r"(?i)[\\/]WindowsApps[\\/]+python[\d.]*\.exe$", path) is not None


def tool_name(path: str) -> str:
    name = os.path.basename(path).lower()
    return name[:-4] if name.endswith(_ENDINGS) else name


def is_launcher_of_python(path: str) -> bool:
    return tool_name(path) == "py" or _is_batch(path)


def _is_batch(path: str) -> bool:
    return path.lower().endswith((".cmd", ".bat"))


def advice_on(tool: str) -> str:
    if tool in ("g++", "gcc", "gdb"):
        return "unpack MinGW from winlibs.com into C:\\mingw64, or put its bin folder on PATH"
    return ""


def split_command(text: str) -> list[str]:
    """A backslash parts folders here, and escapes nothing."""
    import shlex

    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split = True
    lexer.commenters = lexer.escape = ""
    return list(lexer)


def spawnable(command: Sequence[str]) -> Sequence[str] | str:
    """Given a mere name, Windows would look in the current folder."""
    program = find_program(command[0])
    if program is None:
        raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT))
    return process_line([program, *command[1:]])


def path_of_cmd() -> str:
    return os.path.join(os.environ["SYSTEMROOT"], "System32", "cmd.exe")


def process_line(command: Sequence[str]) -> str:
    """cmd reads the line of a batch file, such as `code` or `kotlinc`; quotes keep & from it."""
    from subprocess import list2cmdline

    if not _is_batch(command[0]):
        return list2cmdline(command)
    if any(re.search(r'"|%.*%|\n', word) for word in command):
        raise OSError(0, "a batch file cannot be given quotes, or text between two %")
    line = " ".join(f'"{word}"' for word in command)
    # Whatever the registry says, no AutoRun command is run (/d) and ! is plain text (/v:off).
    return f'"{path_of_cmd()}" /d /v:off /s /c "{line}"'


def command_line(words: Iterable[str]) -> str:
    return " ".join(map(_quoted, words))


def _quoted(word: str) -> str:
    """Double quotes serve both shells. What they cannot hold is quoted for PowerShell."""
    if re.fullmatch(r"[\w./\\:+=*-]+", word) and not re.match(r"-\w.*[.:]", word):
        return word
    word = re.sub("[\0-\x1f\x7f-\x9f]", "?", word)  # no file's name has these
    if re.search('["$`%\u201c-\u201e]', word):
        return "'" + re.sub("(['\u2018-\u201b])", r"\1\1", word) + "'"
    return f'"{word}"'
