"""judge completion

The scripts ask the command itself for each completion, so they know the workspace's own problems
and snippets, and never go out of date.
"""

from __future__ import annotations

from argparse import SUPPRESS, Action, ArgumentParser, Namespace
from collections.abc import Iterable
from contextlib import suppress
from itertools import pairwise

from judge.cli.commands import COMMANDS, parser_for
from judge.config import workspace
from judge.errors import UserError
from judge.problem import ids
from judge.render.kit import Kit
from judge.render.search import phrases_for

SCRIPTS = {
    "bash": """_judge() {
    local word
    COMPREPLY=()
    while IFS= read -r word; do
        printf -v word %q "$word"
        COMPREPLY+=("$word")
    done < <(judge completion bash --after "${COMP_WORDS[*]:1:COMP_CWORD-1}" \\
        --word="${COMP_WORDS[COMP_CWORD]}" 2>/dev/null)
}
complete -o default -F _judge judge
""",
    "zsh": """_judge() {
    local found=("${(@f)$(judge completion zsh --after "${words[2,CURRENT-1]}" \\
        --word="$PREFIX" 2>/dev/null)}")
    compadd -- ${found:#} || _files
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _judge judge
""",
    # Windows PowerShell drops an empty argument, so each value is joined to its option.
    # It decodes what a program prints by the console's code page.
    "powershell": """Register-ArgumentCompleter -Native -CommandName judge -ScriptBlock {
    param($word, $command, $cursor)
    $typed = $command.CommandElements | Select-Object -Skip 1
    $before = $typed | Where-Object { $_.Extent.EndOffset -lt $cursor }
    $usual = [Console]::OutputEncoding
    [Console]::OutputEncoding = [Text.UTF8Encoding]::new($false)
    try { $found = @(judge completion powershell "--after=$before" "--word=$word" 2>$null) }
    finally { [Console]::OutputEncoding = $usual }
    $found | ForEach-Object {
        if ($_ -match '^[\\w./+-]+$') { $_ } else { "'" + $_.Replace("'", "''") + "'" }
    }
}
""",
}


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("shell", choices=SCRIPTS, help='use as: eval "$(judge completion bash)"')
    parser.add_argument("--after", default="", help=SUPPRESS)
    parser.add_argument("--word", help=SUPPRESS)


def run(arguments: Namespace) -> int:
    if arguments.word is None:
        print(SCRIPTS[arguments.shell], end="")
        return 0
    with suppress(UserError):
        for name in sorted(set(_offers(arguments.after.split(), arguments.word))):
            if name.startswith(arguments.word) and name.isprintable():
                print(name)
    return 0


def _offers(before: list[str], word: str) -> Iterable[str]:
    """Return what may follow the words `before`. `word` is the part of it that is typed."""
    if not before:
        return COMMANDS
    if before[0] not in COMMANDS:
        return ()
    actions = [each for each in parser_for(before[0])._actions if each.help != SUPPRESS]
    if word.startswith("-"):
        return [name for action in actions for name in action.option_strings]
    action = _next_argument(actions, before)
    return _values(action, word) if action else ()


def _next_argument(actions: list[Action], before: list[str]) -> Action | None:
    """Return the option whose value is due, or else the next positional argument."""
    with_value = {name: each for each in actions if each.nargs != 0 for name in each.option_strings}
    if before[-1] in with_value:
        return with_value[before[-1]]
    given = [
        typed
        for previous, typed in pairwise(before)
        if not typed.startswith("-") and previous not in with_value
    ]
    positional = [action for action in actions if not action.option_strings]
    if len(given) < len(positional):
        return positional[len(given)]
    return next((each for each in positional if each.nargs == "*"), None)


def _values(action: Action, word: str) -> Iterable[str]:
    metavar = str(action.metavar)
    if "|" in metavar and metavar.islower():  # it lists the choices, as vscode|ultisnips does
        return metavar.split("|")
    if action.choices:
        return map(str, action.choices)
    space = workspace.find()
    if action.dest == "problem":
        return ids.all_problems(space)
    if action.dest == "names":
        return _routines(space, word)
    if action.dest == "lang":
        return space.settings.languages
    if action.dest == "site":
        return space.settings.sites
    return ()


def _routines(space: workspace.Workspace, word: str) -> list[str]:
    """Return the routines' names, or the other words for them if no name starts with `word`."""
    names = [name for end in (".py", ".hpp") for name in Kit(space.snippet_folders, end).by_name]
    if any(name.startswith(word) for name in names):
        return names
    phrases = [phrase for name in names for phrase in (name.lower(), *phrases_for(name))]
    return [phrase.replace(" ", "-") for phrase in phrases]
