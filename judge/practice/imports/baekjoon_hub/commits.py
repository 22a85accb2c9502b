"""What git knows of the repository: the extension's uploads, and when each file was added."""

from __future__ import annotations

import io
import os
import re
import subprocess
from collections.abc import Iterable
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from judge.config import toolchain
from judge.practice.imports.baekjoon_hub.files import composed

# A commit that adds only samples has this form too, but more words follow the problem's title.
_ONE_UPLOAD = (
    r"\[[^\]]*\] Title: (?P<title>.*?)"
    r"(?:,? Time: .*?(?:, Score: (?P<score>\d{1,18}) point)?)? ?-BaekjoonHub"
)
_BULK_UPLOAD = "전체 코드 업로드 -BaekjoonHub"


class Commit(NamedTuple):
    moment: datetime
    subject: str
    blobs: dict[str, str]  # of each file that it added or changed, by its path


class Message(NamedTuple):
    """What the extension says in the subject of an upload."""

    title: str | None  # None if it uploaded many problems at once
    score: int | None = None  # on a BOJ problem with subtasks


def message_of(commit: Commit) -> Message | None:
    """Return None for a commit that is not an upload."""
    if commit.subject == _BULK_UPLOAD:
        return Message(None)
    match = re.fullmatch(_ONE_UPLOAD, commit.subject)
    if not match:
        return None
    return Message(match["title"], int(match["score"]) if match["score"] else None)


def log(root: Path) -> list[Commit]:
    """Return the commits below a folder, oldest first; none if git cannot tell."""
    options = "--no-show-signature", "--no-renames", "--no-abbrev", "--relative", "--raw", "-z"
    output = _git(root, "log", *options, "--reverse", "--diff-filter=AM", "--format=%at %s")
    commits: list[Commit] = []
    words = iter(composed(output.decode(errors="surrogateescape")).split("\0"))
    for word in words:
        if change := re.fullmatch(r"\n?:\d+ (?P<mode>\d+) \w+ (?P<blob>\w+) \w", word):
            path = next(words)
            if change["mode"].startswith("100"):  # a plain file, and no link
                commits[-1].blobs[path] = change["blob"]
        elif head := re.fullmatch(r"\n?(\d{1,10}) (.*)", word):
            commits.append(Commit(datetime.fromtimestamp(int(head[1]), UTC), head[2], {}))
    return commits


def contents(root: Path, blobs: Iterable[str]) -> dict[str, bytes]:
    """Return the blobs that the clone holds."""
    wanted = "".join(f"{blob}\n" for blob in blobs)
    if not wanted:
        return {}
    stream = io.BytesIO(_git(root, "cat-file", "--batch", given=wanted.encode()))
    found = {}
    for line in stream:
        if header := re.fullmatch(rb"(\w+) blob (\d+)\n", line):
            found[header[1].decode()] = stream.read(int(header[2]))
    return found


def _git(root: Path, *words: str, given: bytes = b"") -> bytes:
    if not any((folder / ".git").exists() for folder in (root.resolve(), *root.resolve().parents)):
        return b""
    git = toolchain.which("git")  # given a bare name, Windows looks in the current folder first
    if git is None:
        return b""
    # A partial clone would download what it lacks, and Bezout contacts no site.
    environment = os.environ | {"GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": ""}
    command = git, "-C", str(root), "-c", "log.showRoot=true", *words
    try:
        done = subprocess.run(command, input=given, capture_output=True, env=environment)
    except OSError:
        return b""
    return done.stdout
