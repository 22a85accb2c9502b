"""The practice commands, and what they print."""

import csv
import io
import json
from datetime import date, datetime, timedelta
from pathlib import Path

import pytest

from judge.practice import attempts, store
from judge.report.text import width
from tests.practice.made import attempt, codeforces

HOSTILE = '=1+1 <img src=x onerror="document.title=1"> | [a](b) \x1b[2J'


@pytest.fixture
def attempted(command):
    """Return a function that stores an attempt made so many days ago."""
    command.write({"problems/.keep": ""})

    def add(problem, verdict, days_ago, source="", scope="full"):
        moment = datetime.now().astimezone() - timedelta(days_ago)
        made = attempt(0, verdict, scope, problem, at=moment.isoformat(), time=moment.timestamp())
        with store.transaction(command.folder / ".judge/history.db", write=True) as database:
            attempts.add(database, [made._replace(source=attempts.keep_source(database, source))])

    return add


def test_counts_and_streaks(command, attempted):
    for days_ago in (1, 2, 5, 6, 7):
        attempted("uva/756", "WA", days_ago)
    attempted("boj/6064", "AC", 1)
    progress = command.json("progress")
    assert (progress["solved"], progress["streak"], progress["longest_streak"]) == (1, 2, 3)
    assert (
        progress["sites"]["boj"] == {"solved": 1, "total": 4}
        and progress["tags"]["crt"]["solved"] == 1
    )
    assert progress["days"][str(date.today() - timedelta(1))] == 2
    assert command.ok("progress").split("\nsite")[0].count("░") == 5


def test_reviews_come_at_growing_intervals_then_the_weakest_tag(command, attempted):
    def suggested():
        return [(each["id"], each["kind"]) for each in command.json("next", "-n", 2)["problems"]]

    for days_ago in (10, 9, 6):  # the second is too early to be a review; the next is due after 7
        attempted("a/resting", "AC", days_ago)
    attempted("a/due", "AC", 3)
    attempted("a/hard", "WA", 1)
    command.ok("mark", "a/hard", "--tag", "flows")
    assert suggested() == [("a/hard", "practice"), ("a/due", "review")]
    assert "weak tag flows: 0 of 1 solved" in command.ok("next")
    command.ok("mark", "a/due", "--reviewed")
    assert [kind for _, kind in suggested()] == ["practice", "practice"]


def test_marks_and_filters(command, attempted):
    def listed(*flags):
        return [each["id"] for each in command.json("list", *flags)["problems"]]

    attempted("boj/6064", "AC", 1)
    command.ok(
        "mark", "https://www.acmicpc.net/problem/999", "solved", "--tag", "a, b", "--tag", "c"
    )
    command.ok("mark", "boj/999", "--untag", "b")
    assert listed("--status", "solved") == ["boj/999", "boj/6064"]
    assert listed("--site", "boj", "--tag", "a", "--tag", "c") == ["boj/999"]
    assert 'unknown tag "b"' in command.refusal("list", "--tag", "b")
    command.ok("mark", "boj/6064", "todo")
    assert listed("--status", "solved") == ["boj/999"]
    attempted("boj/6064", "AC", 0)
    assert len(listed("--status", "solved")) == 2
    assert "boj/6064" in command.ok("mark", "6064", "solved")
    assert 'did you mean "boj/6064"' in command.refusal("mark", "6046", "solved")
    said = command("mark", "boj/6046", "solved").stderr
    assert "boj/6046 is new" in said and '"boj/6064"' in said


def test_the_list_follows_edits_and_survives_a_broken_problem(command):
    command.write(
        {"problems/a/1/problem.yaml": "title: One", "problems/a/2/problem.yaml": "titel: Two"}
    )
    done = command("list")
    assert (
        "One" in done.stdout and f'{Path("a/2/problem.yaml")}:1: unknown key "titel"' in done.stderr
    )
    command.write({"problems/a/1/problem.yaml": "title: Uno"})
    assert "Uno" in command.ok("list")


def test_korean_titles_align(command, attempted):
    command.ok("mark", "a/1", "todo", "--title", "카잉 달력")
    command.ok("mark", "a/2", "todo", "--title", "Plain")
    rows = command.ok("list").splitlines()[1:3]
    assert width("카잉 달력") == 9 and len({width(row[: row.index(" todo")]) for row in rows}) == 1


def test_titles_and_notes_stay_text(command, attempted):
    command.ok("mark", "a/1", "solved", "--title", HOSTILE, "--note=-2\nmore")
    assert "\x1b" not in command.ok("list") + command.ok("progress", "--csv")
    row = next(csv.DictReader(io.StringIO(command.ok("progress", "--csv"))))
    assert row["title"].startswith("'=1+1 <img") and row["note"] == "'-2\nmore"
    from markdown_it import MarkdownIt

    html = MarkdownIt().enable("table").render(command.ok("progress", "--markdown"))
    assert "&lt;img" in html and "| [a](b)" in html and html.count("<td") == 6 and "<a" not in html


def test_sources_and_their_changes(command, attempted):
    attempted("a/1", "WA", 4, scope="site")
    for days_ago, verdict, source in (
        (3, "WA", "a\nb\n"),
        (2, "RE", "a\nc\n"),
        (1, "AC", "a\nd\n"),
    ):
        attempted("a/1", verdict, days_ago, source)
    assert command.ok("history", "a/1", "--source", 2) == "a\nb\n"
    changes = "--- attempt 2 (WA)\n+++ attempt {}\n@@ -1,2 +1,2 @@\n a\n-b\n+{}\n"
    assert command.ok("history", "a/1", "--diff", 2) == changes.format("4 (AC)", "d")
    assert command.ok("history", "a/1", "--diff", 2, 3) == changes.format("3 (RE)", "c")
    for words, cause in [
        (["a/1", "--source", 5], "there is no attempt 5; this problem has 4"),
        (["a/1", "--source", 1], "holds no sources"),
        (["a/1", "--diff", 1, 2, 3], "--diff one or two"),
        (["--source", 1], "of a named problem"),
        (["a/1", "--export", "a.json"], "name no problem"),
        (["a/2"], 'unknown problem "a/2"'),
    ]:
        assert cause in command.refusal("history", *words)


def test_two_histories_are_joined_by_their_exports(command, attempted):
    command.write({"other/problems/.keep": ""})
    attempted("a/1", "AC", 1, "print(0)")
    command.ok("mark", "x/y", "solved", "--title", "Far", "--note", "old")
    command.ok("mark", "x/y", "--note", "new", cwd="other")
    command.ok("history", "--export", "a.json")
    command.ok("history", "--export", "../b.json", cwd="other")
    assert "--force" in command.refusal("history", "--export", "b.json")
    for counts in ("new attempts: 1; already here: 0\n", "new attempts: 0; already here: 1\n"):
        command.ok("history", "--import", "b.json")
        assert command("history", "--import", "../a.json", cwd="other").stderr == counts
    assert command.json("progress") == command.json("progress", cwd="other")
    assert command.ok("history", "a/1", "--source", 1, cwd="other") == "print(0)"
    assert command.ok("progress", "--markdown").splitlines()[-2:] == [
        "| a/1 |  | solved (passes full data) | 1 |  |  |",
        "| x/y | Far | solved (marked solved) | 0 |  | new |",
    ]


def test_a_problem_without_a_folder_is_shown_and_can_be_forgotten(command):
    command.ok("mark", "far/1", "accepted", "--title", "Far")
    command.ok("mark", "far/2", "solved")
    assert command.ok("show", "far/1").startswith("far/1  Far\n")
    assert "Cain Calendar" in command.ok("show", "https://www.acmicpc.net/problem/6064")
    assert command.ok("list", "--status", "accepted").splitlines() == [
        "problem  title  status  evidence              tries  tags",
        "far/1    Far    solved  accepted on the site  0",
    ]
    command.ok("mark", "far/2", "todo")
    assert "far/2" not in command.ok("list")


def test_a_search_that_finds_nothing_says_so(command):
    assert command.ok("list", "zzzz") == "No problem matches.\n"
    assert command.json("list", "zzzz")["problems"] == []


def test_the_kits_untouched_problems_stand_apart(command):
    command.ok("mark", "a/1", "solved")
    shown = command.ok("progress")
    assert shown.startswith("1 of 1 solved") and "crt" not in shown
    assert command.json("progress")["total"] == 17
    assert command.ok("list").index("a/1") < command.ok("list").index("not started")


@pytest.mark.unix
def test_the_page_in_a_browser(command, attempted, page):
    for days_ago in range(12):
        attempted("boj/6064", "AC", days_ago // 11)
    for _ in range(2):
        attempted("uva/756", "WA", 3)
    command.write({"problems/a/1/problem.yaml": "url: 'javascript:alert(1)'"})
    command.ok("mark", "a/1", "--note", HOSTILE, "--tag", "</span><b>")
    command.ok("progress", "--html", "p.html")
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((command.folder / "p.html").as_uri())

    def shown():
        return page.locator("tbody tr:visible td:first-child").all_inner_texts()

    assert len(requests) == 1 and page.title() == "Practice progress"
    assert page.locator("img, .bars b, a[href^=javascript]").count() == 0
    assert [page.locator(f"rect.l{level}").count() for level in (1, 4)] == [2, 1]
    page.get_by_role("button", name="Attempts").dblclick()
    assert shown()[:2] == ["boj/6064", "uva/756"]
    page.fill("#filter", "ONERROR")
    assert shown() == ["a/1"]
    page.fill("#filter", "")
    page.select_option("#status", "attempted")
    assert shown() == ["uva/756"]
    backgrounds = set()
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        backgrounds.add(page.evaluate("getComputedStyle(document.body).backgroundColor"))
    assert len(backgrounds) == 2


@pytest.mark.process
@pytest.mark.parametrize("order", ["import new test", "new test import"])
def test_a_new_folder_does_not_hide_an_imported_title(command, order):
    folder = "problems/codeforces/1a"
    steps = {
        "import": ("history", "--import", "site.json"),
        "new": ("new", "https://codeforces.com/contest/1/problem/A", "--lang", "python"),
        "test": ("test", "codeforces/1a", "--lang", "python"),
    }
    command.write({"problems/.keep": "", "site.json": json.dumps([codeforces()])})
    for step in order.split():
        if step == "test":
            command.write({f"{folder}/cases/1.in": "1", f"{folder}/cases/1.out": "1"})
            command.write({f"{folder}/solution.py": "print(1)"})
        command.ok(*steps[step])
    assert "Theatre" in command.ok("list")
    assert command.ok("show", "codeforces/1a").startswith("codeforces/1a  Theatre\n")


@pytest.mark.parametrize(
    ("milliseconds", "size", "shown"),
    [(0, 0, "- -"), (500, 0, "0.500 s -"), (0, 1 << 20, "0.000 s 1.0 MiB")],
)
def test_an_unknown_figure_is_not_shown_as_zero(command, milliseconds, size, shown):
    row = codeforces(timeConsumedMillis=milliseconds, memoryConsumedBytes=size)
    command.write({"problems/.keep": "", "site.json": json.dumps([row])})
    command.ok("history", "--import", "site.json")
    assert " ".join(command.ok("history").split()).endswith(f"3 {shown}")
