"""Commands wrapped in bubblewrap: the system and the toolchain to read, one folder to write."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from judge.config import toolchain
from judge.errors import UserError
from judge.records import NamedTuple

_SYSTEM = ("/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/nix/store")
_SETTINGS = ("alternatives", "ld.so.*", "java*", "crypto-policies")  # in /etc
_ISOLATION = ("--unshare-all", "--die-with-parent", "--cap-drop", "ALL")


class Cell(NamedTuple):
    """What one program may see."""

    setup: tuple[str, ...]
    sealed: tuple[str, ...]  # bubblewrap's own mounts, which start out writable

    def reading(self, paths: Iterable[Path]) -> Cell:
        words = (word for path in paths for word in ("--ro-bind", str(path), str(path)))
        return self._replace(setup=(*self.setup, *words))

    def writing(self, path: Path) -> Cell:
        return self._replace(setup=(*self.setup, "--bind", str(path), str(path)))

    def around(self, command: Sequence[str], folder: str | None) -> list[str]:
        """Wrap a command that may write in `folder` alone."""
        writable = ["--bind", folder, folder, "--chdir", folder] if folder else []
        sealing = [word for path in self.sealed for word in ("--remount-ro", path)]
        return [*self.setup, *writable, *sealing, "--", *command]


class Sandbox:
    """Creating one proves that it works here. `secrets` stay hidden even inside a system folder."""

    def __init__(self, secrets: Iterable[Path] = ()) -> None:
        bwrap = toolchain.which("bwrap")
        if bwrap is None:
            raise UserError(
                "--sandbox needs bubblewrap (bwrap), which only Linux and WSL have; nothing was run"
            )
        self._bwrap = bwrap
        self._secrets = {os.path.realpath(path) for path in (*secrets, Path.home())} - {"/"}
        try:
            toolchain.ask(*self.cell([], []).around(["/bin/sh", "-c", ":"], None))
        except UserError as error:
            cause = f"{error}{_mend(str(error))}"
            raise UserError(f"--sandbox cannot isolate here, so nothing was run: {cause}") from None

    def cell(self, programs: Sequence[str], readable: Sequence[Path]) -> Cell:
        """Return a cell in which these programs can run and read these folders."""
        words = [self._bwrap, *_ISOLATION, "--proc", "/proc", "--dev", "/dev"]
        system = [path for path in _SYSTEM if os.path.exists(path)]
        system += [str(path) for pattern in _SETTINGS for path in Path("/etc").glob(pattern)]
        links = set(filter(os.path.islink, system))
        for path in sorted(links):
            words += ["--symlink", os.readlink(path), path]
        visible = (set(system) - links) | self._toolchain_folders(programs, system)
        hidden = self._secrets_within(visible)
        for path in sorted(visible | hidden):  # outer folders first
            words += ["--tmpfs", path] if path in hidden else ["--ro-bind", path, path]
        for program in programs:
            if not _inside(program, [*system, *visible]):
                words += ["--symlink", os.path.realpath(program), program]
        return Cell(tuple(words), (*sorted(hidden), "/dev", "/proc", "/")).reading(readable)

    def _toolchain_folders(self, programs: Sequence[str], system: Sequence[str]) -> set[str]:
        """Return the folders that these programs need, and that the system's do not show."""
        needed = set()
        for home in {home for program in programs for home in toolchain.homes(program)}:
            if os.path.realpath(home) in (*self._secrets, "/"):
                raise UserError(f"--sandbox would expose {home}, which holds the toolchain")
            if _inside(home, self._secrets) or not _inside(home, system):
                needed.add(home)
        return needed

    def _secrets_within(self, visible: Iterable[str]) -> set[str]:
        """Return the paths at which secret folders would show through the visible ones."""
        secrets = list(filter(os.path.isdir, self._secrets))
        showing = set()
        for path in visible:
            real = os.path.realpath(path)
            for secret in secrets:
                if _inside(secret, [real]):
                    showing.add(path + secret.removeprefix(real))
        return showing


def exit_inside(status: int) -> int:
    """Return how a wrapped program ended: bubblewrap reports a signal as 128 plus its number."""
    return 128 - status if 128 < status < 160 else status


def _mend(complaint: str) -> str:
    switch = Path("/proc/sys/kernel/apparmor_restrict_unprivileged_userns")
    restricted = switch.is_file() and switch.read_text().strip() == "1"
    if restricted or "setting up uid map" in complaint or "RTM_NEWADDR" in complaint:
        return (
            ". On Ubuntu 24.04 and later, AppArmor keeps user namespaces from bubblewrap: give "
            'bwrap a profile with "userns," in /etc/apparmor.d/, or run '
            '"sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0"'
        )
    return ". It needs unprivileged user namespaces, which containers often forbid"


def _inside(path: str, folders: Iterable[str]) -> bool:
    return any(Path(path).is_relative_to(folder) for folder in folders)
