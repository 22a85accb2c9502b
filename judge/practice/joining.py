"""One problem has one id: finding the ids that mean the same problem, and joining them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from sqlite3 import Connection

from judge.practice import attempts, marks, twins
from judge.practice.facts import Facts, all_facts, describe, facts_of, split_tags
from judge.practice.marks import Mark
from judge.practice.records import Records
from judge.problem import ids, urls


def plan(database: Connection, records: Records, folders: Mapping[str, str]) -> dict[str, str]:
    """Map each id that is to become an alias to the id that stays.

    The records' facts must be stored already. A folder keeps its id, so ids that have a folder
    each are left apart. An export must arrive as it was, so it follows only earlier joins.
    """
    known = {name: facts for name, facts in all_facts(database).items() if not _is_path(name)}
    addresses = {name: facts.url for name, facts in known.items()} | dict(folders)
    by_address = dict(_ids_by_address(addresses))
    links = [(name, alias) for name, facts in known.items() for alias in facts.aliases]
    if not records.is_export:
        links += by_address.items()
        links += twins.pairs(known)
        links += twins.pairs(records.problems)  # a stored title may be a folder's, not the site's
    accepted = {each.problem for each in records.attempts if each.verdict == "AC"}

    def preference(name: str) -> tuple[bool, ...]:
        return (
            name in folders,
            name not in by_address,  # it is the id that its own address gives
            bool(known[name].aliases) if name in known else False,  # it stayed in an earlier join
            bool(attempts.of(database, name)),
            name in accepted,
        )

    joins: dict[str, str] = {}
    for group in _groups(links):
        if group.isdisjoint(records.problems) or len(group & folders.keys()) > 1:
            continue
        kept = max(sorted(group), key=preference)
        joins |= dict.fromkeys(sorted(group - {kept}), kept)
    return joins


def _is_path(name: str) -> bool:
    """A folder outside problems/ is named by its path, and keeps its attempts under that name."""
    return ids.is_path(name)


def _ids_by_address(addresses: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Yield each id whose address gives another id, with that one."""
    for name, url in addresses.items():
        if found := urls.known(url, ""):
            usual, _ = found
            if usual != name:
                yield name, usual


def _groups(links: Iterable[tuple[str, str]]) -> set[frozenset[str]]:
    """Return the connected components of the graph with these edges."""
    group_of: dict[str, frozenset[str]] = {}
    for ends in links:
        group = frozenset(ends).union(*(group_of.get(end, ()) for end in ends))
        group_of |= dict.fromkeys(group, group)
    return set(group_of.values())


def carry_out(database: Connection, joins: Mapping[str, str]) -> dict[str, str]:
    """Move all that is stored under each alias. Return the joins that were not known before."""
    news = {
        alias: kept
        for alias, kept in joins.items()
        if alias not in facts_of(database, kept).aliases
    }
    for alias, kept in joins.items():
        moved = {each: each._replace(problem=kept) for each in attempts.of(database, alias)}
        attempts.replace(database, moved)
        own = marks.of(database, kept)
        for field, mark in marks.of(database, alias).items():
            marks.put(database, _joined(own.get(field, mark), mark)._replace(problem=kept))
        facts = facts_of(database, kept).over(facts_of(database, alias), [kept, alias])
        facts = facts.over(Facts(aliases=(alias,)))
        aliases = tuple(each for each in facts.aliases if each != kept)
        describe(database, kept, facts._replace(aliases=aliases))
        database.execute("DELETE FROM marks WHERE problem = ?", (alias,))
        database.execute("DELETE FROM problems WHERE id = ?", (alias,))
    return news


def _joined(first: Mark, second: Mark) -> Mark:
    """Keep both notes, all tags, the higher count of reviews, and the later status."""
    earlier, later = sorted((first, second), key=lambda mark: mark.time)
    if later.field == "note":
        return later._replace(value=_joined_notes(earlier.value, later.value))
    if later.field == "tags":
        tags = dict.fromkeys(split_tags(earlier.value) + split_tags(later.value))
        return later._replace(value="\n".join(tags))
    if later.field == "reviewed":
        return later._replace(value=max(earlier.value, later.value, key=int))
    return later


def _joined_notes(earlier: str, later: str) -> str:
    if earlier in later:
        return later
    if later in earlier:
        return earlier
    return f"{earlier}\n{later}"
