"""judge init"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from judge.cli import options
from judge.config import settings
from judge.report.text import print_written
from judge.start import keys
from judge.start.workspaces import create


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", nargs="?", default=".", help="default: this one")
    options.add_language(parser)


def run(arguments: Namespace) -> int:
    root = Path(arguments.folder).resolve()
    path = root / "judge.yaml"
    language = arguments.lang and settings.load(path).language_named(arguments.lang)
    written = dict(create(root))
    if language and keys.put(path, {"language": language.name}):
        written[path] = True
    print_written(list(written.items()))
    print("In it, try: judge new boj/6064, or judge test --watch")
    return 0
