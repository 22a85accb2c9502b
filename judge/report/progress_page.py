"""Progress as one self-contained HTML page."""

from __future__ import annotations

from pathlib import Path

from jinja2 import Environment, StrictUndefined

from judge.practice.statistics import Progress
from judge.report.practice import calendar
from judge.report.sheets import web_address


def as_html(progress: Progress) -> str:
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    environment.filters["web_address"] = web_address
    page = Path(__file__).with_name("progress.html.j2").read_text(encoding="utf-8")
    return environment.from_string(page).render(progress=progress, weeks=calendar(progress, 53))
