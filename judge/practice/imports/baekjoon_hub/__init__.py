"""A repository that the BaekjoonHub extension fills.

When a solution passes, the extension commits it with a README, in a folder whose path the user
may choose. The next solution overwrites the README, and in the same language also the source. So
git, where it is there, tells of each submission, and the folders tell of the rest.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from judge.config.settings import Settings
from judge.errors import UserError, shown
from judge.practice.imports.baekjoon_hub import commits, files, readme, uploads
from judge.practice.imports.baekjoon_hub.readme import Readme
from judge.practice.imports.baekjoon_hub.uploads import Upload
from judge.practice.records import Findings, Submitted, source_digest
from judge.problem.model import Verdict
from judge.text.encoding import read_text
from judge.waiting import Wait

_LARGEST = 1 << 20  # bytes of a source that is kept
_USUAL_FULL_SCORE = 100

# The precedence of a source that no upload tells of. An upload's is its time, which is far higher.
_NOT_SUBMITTED = 1  # the user put it there
_SHARES_THE_README = 2
_HAS_THE_README = 3
_NOT_UPLOADED = 4  # git shows that the user wrote or edited it


class _Folder(NamedTuple):
    path: Path
    readme: Readme
    readme_name: str
    sources: dict[str, str]  # by the file's name


def read(root: Path, findings: Findings) -> None:
    folders = []
    with Wait("importing") as wait:
        for folder in _folders(root, findings):
            folders.append(folder)
            wait.say(f"read {len(folders)} folders")
    if not folders:
        return
    with Wait("importing: reading the commits"):
        log = commits.log(root)
        uploaded = uploads.read(root, log)
    submissions = list(map(_from_upload, uploaded))
    findings.submissions += submissions
    findings.notes += _doubts(uploaded)

    told = {(each.problem, each.key) for each in submissions}
    with_uploads = {each.problem for each in submissions}
    added = {path: commit.moment for commit in reversed(log) for path in commit.blobs}
    changed = {path: commit.moment for commit in log for path in commit.blobs}
    inherited = _inherited(log, uploaded)
    for folder in folders:
        for submitted in _from_folder(folder, _moment(folder, root, added)):
            path = _in_git(folder.path / submitted.file, root)
            if submitted.problem not in with_uploads or path in inherited:
                findings.submissions.append(submitted)
            elif submitted.source and (submitted.problem, submitted.key) not in told:
                edited = submitted._replace(moment=changed.get(path, submitted.moment))
                findings.submissions.append(_unproven(edited, _NOT_UPLOADED))


def _inherited(log: Sequence[commits.Commit], uploaded: Sequence[Upload]) -> set[str]:
    """Return the paths that only the first commit has. A shortened history hides their uploads."""
    if not log:
        return set()
    later = {path for commit in log[1:] for path in commit.blobs}
    return log[0].blobs.keys() - later - {each.path for each in uploaded}


def _unproven(submitted: Submitted, precedence: int) -> Submitted:
    """The site has not judged this source, so the README's verdict and figures are another's."""
    return submitted._replace(verdict="DONE", cpu=0, memory=0, precedence=precedence)


def _in_git(path: Path, root: Path) -> str:
    return files.composed(path.relative_to(root).as_posix())


def _folders(root: Path, findings: Findings) -> Iterator[_Folder]:
    for parent, inner, names in os.walk(root):
        inner[:] = sorted(name for name in inner if not name.startswith("."))
        try:
            if folder := _folder(Path(parent), sorted(names), findings):
                yield folder
        except UserError as error:
            findings.faults.append(str(error))
        except OSError as error:
            findings.faults.append(f"{shown(error.filename or parent)}: {error.strerror}")


def _folder(path: Path, names: Sequence[str], findings: Findings) -> _Folder | None:
    readme_name = next((name for name in names if name.lower() == files.README), "")
    text = read_text(path / readme_name, any_bytes=True) if readme_name else ""
    found = readme.read(text, shown(path / readme_name), findings.account)
    if found is None:
        numbered = re.fullmatch(r"\d+\.\s(.+)", files.composed(path.name))
        if numbered and any(files.is_named_after(name, numbered[1]) for name in names):
            raise UserError(f"{shown(path)}: it has no README.md that names the problem")
        return None
    if readme.has_input_section(text):
        findings.statements[found.problem] = text
    sources = {
        name: _source(path / name, findings) for name in _sources(path, names, found, findings)
    }
    return _Folder(path, found, readme_name, sources)


def _sources(path: Path, names: Sequence[str], found: Readme, findings: Findings) -> list[str]:
    title = found.facts.title
    sources = [
        name for name in names if files.is_source(name, title, shown(path), findings.account)
    ]
    named = [name for name in sources if files.is_named_after(name, title)]
    is_its_own = found.number in path.name or files.letters(title) in files.letters(path.name)
    if is_its_own or not named:
        return sources
    # The user's pattern for paths put several problems here, and the README is the last one's.
    for name in sources:
        if name not in named:
            findings.faults.append(
                f"{shown(path / name)}: the README beside it is another problem's"
            )
    return named


def _source(path: Path, findings: Findings) -> str:
    if path.is_symlink() or not path.is_file() or path.stat().st_size > _LARGEST:
        findings.notes.append(f"{shown(path)}: not a plain file of up to 1 MiB, so it is not kept")
        return ""
    return read_text(path, any_bytes=True)


def _moment(folder: _Folder, root: Path, added: Mapping[str, datetime]) -> datetime:
    path = folder.path / folder.readme_name
    known = folder.readme.moment or added.get(_in_git(path, root))
    return known or datetime.fromtimestamp(int(path.stat().st_mtime), UTC)


def _from_folder(folder: _Folder, moment: datetime) -> Iterator[Submitted]:
    """Tell of a folder's sources by its README alone."""
    found = folder.readme
    if not folder.sources:
        yield _submitted(found, moment, "", "")._replace(precedence=_NOT_SUBMITTED)
    # If no source has the title, the user has renamed what the extension wrote.
    named = [name for name in folder.sources if files.is_named_after(name, found.facts.title)]
    passed = named or list(folder.sources)
    for name, text in folder.sources.items():
        submitted = _submitted(found, moment, name, text)
        if name not in passed:
            yield _unproven(submitted, _NOT_SUBMITTED)
        elif len(passed) > 1:  # the README has the figures of only one, and does not say which
            yield submitted._replace(cpu=0, memory=0, precedence=_SHARES_THE_README)
        else:
            yield submitted._replace(precedence=_HAS_THE_README)


def _from_upload(upload: Upload) -> Submitted:
    name = upload.path.rpartition("/")[2]
    submitted = _submitted(upload.readme, upload.submitted_at, name, upload.source)
    if _may_be_partial(upload):
        submitted = submitted._replace(verdict="DONE")
    return submitted._replace(precedence=upload.committed_at.timestamp())


def _may_be_partial(upload: Upload) -> bool:
    """BOJ's partial scores are uploaded too, and nothing says what a full score would be."""
    return upload.score is not None and upload.score < _USUAL_FULL_SCORE


def _doubts(uploaded: Sequence[Upload]) -> list[str]:
    best: dict[str, int] = {}
    for each in uploaded:
        score = _USUAL_FULL_SCORE if each.score is None else each.score
        best[each.readme.problem] = max(score, best.get(each.readme.problem, 0))
    return [
        f"{problem} scored {score} points, which may be only some, so it does not count as "
        f"accepted; if they are all, run: judge mark {problem} accepted"
        for problem, score in best.items()
        if score < _USUAL_FULL_SCORE
    ]


def _submitted(found: Readme, moment: datetime, name: str, text: str) -> Submitted:
    name = files.composed(name).encode(errors="replace").decode()  # SQLite takes valid text only
    languages = Settings().languages_of(Path(name))
    verdict: Verdict = "WA" if found.is_partial else "AC"
    return Submitted(
        key=files.key_of(name, source_digest(text)) if name else files.SOURCELESS_KEY,
        problem=found.problem,
        facts=found.facts,
        moment=moment,
        language=languages[0].name if languages else Path(name).suffix[1:],
        verdict=verdict,
        cpu=found.cpu,
        memory=found.memory,
        file=name,
        source=text,
    )
