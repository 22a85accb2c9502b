"""judge snippet"""

from __future__ import annotations

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable

from judge.cli import options, output
from judge.config import workspace
from judge.errors import UserError, shown
from judge.render import listing
from judge.render.attribution import missing_address
from judge.render.header import read_header
from judge.render.kit import Kit, Snippet
from judge.render.routines import attributed, example, pasteable, required_kit, routines
from judge.render.submission import Target
from judge.report.text import print_table, warn


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "names",
        metavar="NAME",
        nargs="*",
        help="or a word for one, such as dsu; none lists the kit",
    )
    options.add_target(parser)
    parser.add_argument("--plain", action="store_true", help="without protection from your names")
    parser.add_argument("--example", action="store_true", help="a small program that uses it")
    parser.add_argument("--copy", action="store_true", help="to the clipboard")


def run(arguments: Namespace) -> int:
    space = workspace.find()
    target = Target(
        space.settings.language_named(arguments.lang),
        space.settings.site_named(arguments.site),
        options.variables(None, arguments),
        short=arguments.short or space.settings.short,
    )
    options.warn_of_idle_settings(dict(arguments.set), space, [])
    kit = required_kit(target, space)
    if arguments.names:
        snippets = _chosen(arguments.names, kit)
        if arguments.example:
            text = "\n".join(map(_example, snippets))
        else:
            lines = routines(snippets, kit, target.values)
            if not arguments.plain:
                lines = pasteable(lines, snippets, kit)
            text = listing.join(attributed(lines, kit, space))
        for warning in missing_address(text, target.site):
            warn(warning)
        if arguments.copy:
            output.copy(text)
        else:
            output.show(text)
    elif arguments.copy:
        raise UserError("name the snippets to copy, such as: judge snippet crt --copy")
    elif arguments.example:
        raise UserError("name a snippet, such as: judge snippet crt --example")
    else:
        _print_list(kit.by_name.values())
    return 0


def _chosen(words: list[str], kit: Kit) -> list[Snippet]:
    """Each word asks for a routine, unless together they are a phrase such as `union find`."""
    phrase = " ".join(words)
    if len(words) > 1 and not all(map(kit.has, words)) and kit.search(phrase).is_whole:
        return [_meant(phrase, kit)]
    return [_meant(word, kit) for word in words]


def _meant(word: str, kit: Kit) -> Snippet:
    """Return the one routine that a word fits best. If several do, list them and stop."""
    if kit.has(word):
        return kit.named(word)
    found = kit.search(word)
    best = [kit.named(name) for name in found.best if kit.has(name)]
    if not best:
        return kit.named(word)  # its error says why there is none
    if len(best) > 1:
        _print_list(best)
        raise UserError(f'"{word}" fits {len(best)} routines; name one of them')
    note = f'for "{word}", this is {best[0].name}'
    if found.built_in:
        note += f"; {kit.language} has {found.built_in}"
    if related := [name for name in found.related if kit.has(name)]:
        note += f"; see also {', '.join(related)}"
    warn(note, "note")
    return best[0]


def _print_list(snippets: Iterable[Snippet]) -> None:
    rows = [(each.name, each.topic, _described(each)) for each in snippets]
    print_table(("name", "topic", "what it does"), rows)


def _example(snippet: Snippet) -> str:
    if text := example(snippet):
        return text
    raise UserError(f"{snippet.name} has no example; write one as {shown(snippet.example_path)}")


def _described(snippet: Snippet) -> str:
    """Return the header's first sentence."""
    try:
        return re.split(r"(?<!\.\.)(?<=\.) (?=[A-Z])", read_header(snippet).summary)[0]
    except UserError as error:
        return str(error)
