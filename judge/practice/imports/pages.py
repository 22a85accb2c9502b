"""Pages of submissions, as a site's API gives them in JSON."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from judge.errors import UserError, shown
from judge.practice import transfer
from judge.practice.imports import atcoder, codeforces
from judge.practice.imports.fields import Fields, Listed, UnreadableError
from judge.practice.records import Findings
from judge.text.accounting import APPLIED, Account, Table
from judge.text.encoding import read_text
from judge.waiting import Wait

_ENVELOPE: Table = {"status": APPLIED, "comment": APPLIED, "result": APPLIED}  # Codeforces' own
# The key that only this site's submissions have, and the reader of one.
_SITES: dict[str, Callable[[Fields], Listed]] = {
    "creationTimeSeconds": codeforces.read,
    "epoch_second": atcoder.read,
}


class Page(NamedTuple):
    path: Path
    site: Callable[[Fields], Listed] | None  # None if it is empty
    rows: list[object]
    first: int  # the number of its first record in its file


def unknown_kind(path: Path) -> UserError:
    return UserError(
        f'{shown(path)}: not written by "judge history --export", nor a list of Codeforces or '
        "AtCoder submissions, nor a BaekjoonHub repository"
    )


def documents(path: Path) -> list[object]:
    """Parse a file that holds one JSON value, or several one after another."""
    text = read_text(path)
    found: list[object] = []
    position = _skip_blanks(text, 0)
    try:
        while position < len(text) or not found:
            value, end = json.JSONDecoder().raw_decode(text, position)
            found.append(value)
            position = _skip_blanks(text, end)
    except (ValueError, RecursionError) as error:
        raise UserError(f"{shown(path)}: broken JSON: {error}") from None
    return found


def _skip_blanks(text: str, position: int) -> int:
    match = re.compile(r"\S").search(text, position)
    return match.start() if match else len(text)


def parse(values: Sequence[object], path: Path, account: Account) -> list[Page]:
    """Return a page for each of a file's JSON values."""
    found = []
    first = 1
    for value in values:
        rows = _rows(value, path, account)
        site = next(filter(None, map(_site_of, rows)), None)
        if rows and not site:
            raise unknown_kind(path)
        found.append(Page(path, site, rows, first))
        first += len(rows)
    return found


def _rows(value: object, path: Path, account: Account) -> list[object]:
    if isinstance(value, list):
        return value
    if transfer.is_export(value):
        raise UserError(f"{shown(path)}: an export must be imported by itself")
    if not isinstance(value, dict):
        raise unknown_kind(path)
    if value.get("status") == "FAILED":
        raise UserError(f"{shown(path)}: the site refused: {str(value.get('comment'))[:200]}")
    rows = value.get("result")
    if not isinstance(rows, list):
        raise unknown_kind(path)
    for key in value:
        account.enter("key", key, _ENVELOPE, shown(path))
    return rows


def _site_of(row: object) -> Callable[[Fields], Listed] | None:
    if not isinstance(row, dict):
        return None
    return next((site for key, site in _SITES.items() if key in row), None)


def read(found: Sequence[Page], findings: Findings) -> None:
    for page in found:
        listed = _listed(page, findings)
        _require_one_user(listed, page.path)
        newest = max((each.submitted.moment.timestamp() for each in listed), default=0)
        for each in listed:
            findings.submissions.append(each.submitted._replace(precedence=each.precedence(newest)))
            if each.note:
                findings.notes.append(each.note)
    if note := _missing_page(found):
        findings.notes.append(note)


def _listed(page: Page, findings: Findings) -> list[Listed]:
    file = shown(page.path)
    listed = []
    with Wait(f"importing {file}") as wait:
        for number, row in enumerate(wait.through(page.rows), page.first):
            place = f"{file}: record {number}"
            if isinstance(row, dict) and "id" in row:
                place += f" (id {str(row['id'])[:20]})"
            site = _site_of(row) or page.site
            assert site  # a page with rows has one
            try:
                listed.append(site(Fields(row, place, findings.account)))
            except UnreadableError as error:
                findings.faults.append(str(error))
    return listed


def _require_one_user(listed: Sequence[Listed], path: Path) -> None:
    """The same APIs also list everybody's submissions, in the same form."""
    for site in {each.submitted.facts.site for each in listed}:
        teams = [each.users for each in listed if each.users and each.submitted.facts.site == site]
        if teams and not frozenset.intersection(*teams):
            raise UserError(f"{shown(path)}: it lists several users' submissions; save only yours")


def _missing_page(found: Sequence[Page]) -> str:
    """AtCoder Problems does not say where its list ends, but the last page is not full."""
    sizes = [len(page.rows) for page in found if page.site in (atcoder.read, None)]
    if sizes and all(size == atcoder.PAGE_SIZE for size in sizes):
        return (
            f"each of AtCoder's pages has {atcoder.PAGE_SIZE} submissions, so more may follow; "
            "save the next, from the last epoch_second on"
        )
    return ""
