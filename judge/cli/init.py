"""judge init"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from pathlib import Path

from judge.report.text import print_written
from judge.start.workspaces import create


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", nargs="?", default=".", help="default: this one")


def run(arguments: Namespace) -> int:
    print_written(create(Path(arguments.folder).resolve()))
    print("In it, try: judge new boj/6064, or judge listen")
    return 0
