"""Find the real program behind a command's name."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path

from judge import host
from judge.errors import UserError
from judge.records import NamedTuple
from judge.storage import cache, files

_PYTHON_PLACES = "import sys; print(sys.executable, sys.prefix, sys.base_prefix, sep='\\n')"
_PACKAGES = "import site; print(site.getusersitepackages(), *site.getsitepackages(), sep='\\n')"
# What version managers read to choose a version, in the current folder and above it.
_VERSION_FILES = (".python-version", ".tool-versions", "mise.toml", ".mise.toml")
_MANAGERS = ("PYENV_", "ASDF_", "MISE_", "VIRTUAL_ENV", "CONDA_PREFIX")


class _PythonPlaces(NamedTuple):
    executable: str
    prefix: str
    base_prefix: str


class MissingToolError(UserError):
    def __init__(self, name: str, language: str) -> None:
        self.cause = f"{name} is not installed, or not on PATH"
        if advice := host.advice_on(name):
            self.cause += f"; {advice}"
        super().__init__(f"{self.cause}; {language} needs it (judge.yaml can name another command)")


def which(name: str) -> str | None:
    return host.find_program(name)


def resolve(name: str, language: str) -> str:
    """Return the program to start. A version manager's shim would add 120 ms to every case."""
    path = which(name)
    if path is None and name == "python3":
        return sys.executable
    if path is None:
        raise MissingToolError(name, language)
    if _is_python(path) and _is_shim(path):
        return _python_places(path).executable
    if host.tool_name(path) == "rustc" and os.path.exists(Path(path).with_stem("rustup")):
        return os.path.join(ask(path, "--print", "sysroot"), "bin", Path(path).name)
    return path


def installed_packages(name: str) -> list[Path]:
    """Return the folders in which a Python finds what pip installed; none if it is missing."""
    try:
        python = resolve(name, name)
        found = cache.remembered(
            __file__,
            (python, files.stamp(python)),
            lambda: ask(python, "-X", "utf8", "-c", _PACKAGES),
        )
    except UserError:
        return []
    return [Path(line) for line in found.splitlines()]


def version(name: str) -> tuple[int, ...]:
    """Return the numbers of a tool's version; none if it will not tell."""
    try:
        tool = resolve(name, name)
        said = cache.remembered(__file__, files.stamp(tool), lambda: ask(tool, "--version"))
    except UserError:
        return ()
    said = re.sub(r"\(.*?\)", "", said.partition("\n")[0], count=1)  # the packager's own numbers
    numbers = re.search(r"(?<![\w.+-])(\d+)(?:\.(\d+))?", said)
    return tuple(int(each) for each in numbers.groups() if each) if numbers else ()


def is_gcc(name: str) -> bool:
    """On macOS, Clang goes by GCC's names too."""
    tool = os.path.realpath(which(name) or name)
    if not re.search(r"g\+\+|gcc", host.tool_name(tool)):
        return False
    if host.IS_LINUX:
        return True
    try:
        said = cache.remembered(__file__, files.stamp(tool), lambda: ask(tool, "--version"))
    except UserError:
        return False
    return "clang" not in said


def unknown_flags(name: str, family: str, flags: Sequence[str]) -> list[str]:
    """Return those of these flags with which a C or C++ compiler cannot build a program."""
    tool = which(name)
    if tool is None:
        return []
    reading = "-xc++" if family == "cpp" else "-xc"

    def builds(*tried: str) -> bool:
        from tempfile import TemporaryDirectory

        with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            program = os.path.join(folder, "program")
            try:
                ask(tool, reading, "-", "-o", program, *tried, given=b"int main(void) {}")
            except UserError:
                return False
        return True

    def unknown() -> list[str]:
        if builds(*flags) or not builds():
            return []
        return [flag for flag in flags if not builds(flag)]

    return cache.remembered(__file__, (tool, files.stamp(tool), family, tuple(flags)), unknown)


def homes(program: str) -> list[str]:
    """Return the folders in which a resolved program is installed."""
    if _is_python(program):
        places = _python_places(program)
        return [places.prefix, places.base_prefix]
    folder = Path(program).resolve().parent
    return [str(folder.parent if folder.name == "bin" else folder)]


def ask(*command: str, given: bytes = b"") -> str:
    """Return what a toolchain prints about itself."""
    import subprocess

    path = host.path_for(command[0], os.environ.get("PATH", os.defpath))
    try:
        done = subprocess.run(
            command, input=given, capture_output=True, timeout=60, env=os.environ | {"PATH": path}
        )
    except subprocess.TimeoutExpired:
        raise UserError(f"{command[0]} does not answer") from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip()
        raise UserError(f"{command[0]} does not work: {said[:300]}")
    return (done.stdout or done.stderr).decode(errors="surrogateescape").strip()


def _is_python(path: str) -> bool:
    return re.fullmatch(r"(python|pypy)[\d.]*|py", host.tool_name(path)) is not None


def _is_shim(path: str) -> bool:
    return host.is_launcher_of_python(path) or Path(path).parent.name == "shims"


def _python_places(path: str) -> _PythonPlaces:
    def places() -> list[str]:
        return ask(path, "-I", "-X", "utf8", "-c", _PYTHON_PLACES).splitlines()[-3:]

    if _is_shim(path) and Path(path).parent.name != "shims":
        # A script of the user's own. Nothing tells when its choice changes, so none is kept.
        return _PythonPlaces(*places())
    here = Path.cwd()
    choosers = [folder / name for folder in (here, *here.parents) for name in _VERSION_FILES]
    choosers += [Path(path), Path(path).parent, Path(path).parents[1] / "version"]
    choosers.append(Path.home() / ".config/mise/config.toml")
    settings = [item for item in os.environ.items() if item[0].startswith(_MANAGERS)]
    key = path, os.get_exec_path(), settings, list(filter(None, map(files.stamp, choosers)))
    found = _PythonPlaces(*cache.remembered(__file__, key, places))
    return found if os.path.exists(found.executable) else _PythonPlaces(*places())
