"""judge progress"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from datetime import date
from pathlib import Path

from judge.cli import output, practice
from judge.config import workspace
from judge.practice.statistics import progress
from judge.report import machine, sheets
from judge.report.practice import print_progress


def configure(parser: ArgumentParser) -> None:
    forms = parser.add_mutually_exclusive_group()
    forms.add_argument("--json", action="store_true", help="print JSON")
    forms.add_argument("--csv", action="store_true", help="print a row for each problem")
    forms.add_argument("--markdown", action="store_true", help="print a table for a README")
    forms.add_argument("--html", metavar="FILE", type=Path, help="write one self-contained page")
    output.add_force(parser)


def run(arguments: Namespace) -> int:
    with practice.opened(workspace.find()) as (database, problems):
        summary = progress(database, problems, date.today(), own=not arguments.json)
    if arguments.json:
        machine.print_json(sheets.progress_json(summary))
    elif arguments.csv:
        output.show(sheets.as_csv([each for each in problems if not each.untouched]))
    elif arguments.markdown:
        output.show(sheets.as_markdown(summary))
    elif arguments.html:
        from judge.report.progress_page import as_html

        output.save(as_html(summary), arguments.html, arguments.force)
    else:
        print_progress(summary)
    return 0
