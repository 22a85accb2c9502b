"""judge test"""

from __future__ import annotations

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path

from judge.cli import options, running
from judge.cli.selection import select
from judge.cli.testing import once
from judge.cli.testing.request import Request
from judge.errors import UserError, shown
from judge.execute.build import Builder
from judge.execute.pool import Pool
from judge.grade import verdict


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", nargs="?", help="an id or a folder")
    parser.add_argument("files", metavar="FILE", nargs="*", help="default: solution.*")
    running.add_options(parser)
    parser.add_argument(
        "--case", metavar="NAME", action="append", default=[], help="only this case or pattern"
    )
    parser.add_argument("-v", "--verbose", action="store_true", help="show every case")
    options.add_json(parser)
    parser.add_argument("--junit", metavar="OUT", type=Path, help="also write JUnit XML")
    parser.add_argument("--watch", action="store_true", help="judge again on every save")
    options.add_companion_port(parser)
    parser.add_argument("--no-record", action="store_true", help="keep it out of the history")
    parser.add_argument("--all", action="store_true", help="check references and wrong/ programs")
    parser.add_argument("--shard", metavar="I/N", type=_shard, help="one part of --all")


def _shard(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d+)/(\d+)", text)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise ArgumentTypeError(f'"{text}" is not I/N with 1 <= I <= N')
    return int(match[1]), int(match[2])


def run(arguments: Namespace) -> int:
    if arguments.shard and not arguments.all:
        raise UserError("--shard goes with --all")
    if arguments.all and (arguments.files or arguments.case or arguments.watch):
        raise UserError("--all takes no FILE, --case or --watch")
    if arguments.junit:
        _check_report_path(arguments.junit)
    request = Request(
        words=(arguments.problem, *arguments.files) if arguments.problem else (),
        options=running.session_options(arguments),
        cases=tuple(arguments.case),
        verbose=arguments.verbose,
        json=arguments.json,
        junit=arguments.junit,
        record=not arguments.no_record,
    )
    if arguments.watch:
        from judge.cli.testing.watching import watch

        return watch(request, arguments.jobs, arguments.port)
    with Pool(arguments.jobs) as pool:
        builder = Builder(pool)
        if arguments.all:
            from judge.cli.testing.expectations import check_expectations

            return check_expectations(request, builder, arguments.shard)
        selection = select(request.words, arguments.lang)
        results = once.judge_files(selection, request, builder)
        builder.preludes.prepare()
    # A case's JE counts even where an earlier case has given the solution its verdict.
    of_cases = [case.verdict for result in results for case in result.cases]
    return verdict.exit_status([*(result.verdict for result in results), *of_cases])


def _check_report_path(path: Path) -> None:
    """An earlier report may be replaced; any other file may not."""
    if path.is_dir() or (path.is_file() and path.stat().st_size):
        with open(path, "rb") as file:
            if b"<testsuite" not in file.read(4096):
                raise UserError(f"{shown(path)} exists and is no JUnit report; name another file")
