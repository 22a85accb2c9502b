"""judge statement, and the statements that are used with no command."""

import os
import subprocess
import time
from pathlib import Path

import pytest

from judge.cli import clipboard
from judge.inputs.statement.page import Display, Page, Paragraph, Sample
from judge.inputs.statement.sources import read
from tests.toolchains import need, need_file

STATEMENT = r"""# Mean

Time limit: 3 seconds. Memory limit: 64 MB

## Constraints

- $1 \le N \le 2 \times 10^5$
- $0 \le A_i \le 10^9$

## Input

```
$N$
$A_1$ $A_2$ $\ldots$ $A_N$
```

## Output

Print the mean, with an absolute or relative error of at most $10^{-6}$.

## Sample Input 1

```
2
1 2
```

## Sample Output 1

```
1.5
```
"""
PROMISE = "The mean is a lucky number."
WITH_PROMISE = STATEMENT.replace("\n## Input", f"- {PROMISE}\n\n## Input")
CASE = {"p/cases/sample-1.in": "2\n1 2\n", "p/cases/sample-1.out": "1.5\n"}


def files_in(folder):
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text() for path in paths}


def test_a_new_problem_gets_all_that_the_statement_says(command):
    told = command.json("statement", "club/mean", "-", stdin=STATEMENT.encode())
    made = files_in(command.folder / "problems/club/mean")
    assert (told["problem"], told["unread"], told["repairs"]) == ("club/mean", [], [])
    assert sorted(told["written"])[0] == "problems/club/mean/cases/sample-1.in"
    assert made.pop("format.txt") == told["format"]
    assert read(made.pop("statement.md")) == read(STATEMENT)
    assert made.pop("problem.yaml").startswith(
        "title: Mean\ntime_limit: 3\nmemory_limit: 64\ntolerance: 1.0e-06\ncases:\n#"
    )
    assert (made.pop("cases/sample-1.in"), made.pop("cases/sample-1.out")) == ("2\n1 2\n", "1.5\n")
    assert list(made) == ["solution.py"]
    assert command.ok("generate", "mean", "--large", "--seed", 1).startswith("200000\n")


def test_what_is_not_understood_is_shown_and_marked(command):
    command.write({**CASE, "page.md": WITH_PROMISE})
    done = command("statement", "p", "page.md")
    assert f"# unread: {PROMISE}" in done.stdout and "inputs may be illegal" in done.stderr
    assert command.json("statement", "../page.md", cwd="p")["unread"] == [PROMISE]
    assert sorted(files_in(command.folder / "p/cases")) == ["sample-1.in", "sample-1.out"]


def test_the_users_files_and_values_stay_unless_forced(command):
    own = {"p/format.txt": "n\na[n]\n", "p/statement.md": "Mine.\n"}
    yaml = "# tight\ntime_limit: 1  # on purpose\ntags: [a]\n"
    command.write({**CASE, **own, "p/problem.yaml": yaml, "page.md": STATEMENT})
    done = command("statement", "p", "page.md")
    assert done.stderr.count("--force") == 3 and "the statement says time_limit: 3" in done.stderr
    after = files_in(command.folder)
    assert {name: after[name] for name in own} == own
    added = "title: Mean\nmemory_limit: 64\ntolerance: 1.0e-06\n"
    assert after["p/problem.yaml"] == yaml.replace("tags", added + "tags")
    command.ok("statement", "p", "page.md", "--force")
    after = files_in(command.folder)
    assert "time_limit: 3  # on purpose\n" in after["p/problem.yaml"]
    assert all(after[name] != text for name, text in own.items())


def test_its_own_files_are_replaced_by_a_second_reading(command):
    command.write({**CASE, "old.md": WITH_PROMISE, "new.md": STATEMENT})
    command.ok("statement", "p", "old.md")
    command.ok("statement", "p", "new.md")
    assert PROMISE not in "".join(files_in(command.folder / "p").values())


def test_the_problems_own_statement_is_read_and_left_as_it_is(command):
    command.write({**CASE, "p/statement.md": STATEMENT})
    done = command("statement", "p", "p/statement.md")
    assert (done.returncode, done.stderr) == (0, "")
    assert files_in(command.folder / "p")["statement.md"] == STATEMENT


def test_a_mended_answer_replaces_the_one_that_was_read_before(command):
    command.write({"old.md": STATEMENT.replace("1.5", "1.5\nThat is why."), "new.md": STATEMENT})
    command.ok("statement", "club/a", "old.md")
    told = command.json("statement", "club/a", "new.md")
    assert "problems/club/a/cases/sample-1.out" in told["written"]
    cases = files_in(command.folder / "problems/club/a/cases")
    assert cases == {"sample-1.in": "2\n1 2\n", "sample-1.out": "1.5\n"}


@pytest.mark.parametrize(
    "own, warning",
    [
        ({**CASE, "p/cases/sample-1.out": "7\n"}, "sample-1.out is yours, so it is kept"),
        (
            {"p/problem.yaml": 'cases: [{name: sample-1, input: "2\\n1 2", output: 7}]\n'},
            "the statement has another answer to sample-1",
        ),
    ],
)
def test_the_users_answer_stays_with_a_warning_if_the_statements_differs(command, own, warning):
    command.write({**own, "page.md": STATEMENT})
    assert warning in command("statement", "p", "page.md").stderr
    after = files_in(command.folder)
    assert all(text in after[name] for name, text in own.items())


@pytest.mark.parametrize(
    "own",
    [
        {"p/problem.yaml": 'cases: [{name: sample-1, input: "1\\n9", output: 9}]\n'},
        {"p/problem.yaml": "", "p/cases/sample-1.txt": "notes"},
    ],
)
def test_a_new_sample_takes_a_name_that_no_case_and_no_file_has(command, own):
    command.write({**own, "page.md": STATEMENT})
    command.ok("statement", "p", "page.md", "--force")
    assert [path.name for path in command.folder.glob("p/cases/*.in")] == ["sample-2.in"]


def test_a_folder_with_only_a_statement_is_told_how_to_get_cases(command):
    command.write({"statement.md": STATEMENT, "solution.py": ""})
    assert "run judge statement statement.md" in command.refusal("check")
    assert "cases/sample-1.in" in command.json("statement", "statement.md")["written"]


def test_another_problems_statement_changes_nothing(command):
    command.write({"p/cases/sample-1.in": "7\n", "page.md": STATEMENT})
    assert "seems to be another problem's" in command.refusal("statement", "p", "page.md")
    assert list(files_in(command.folder / "p")) == ["cases/sample-1.in"]


@pytest.mark.parametrize(
    "sentence, key, has_cases",
    [
        ("Print any of them.", "several_answers: true", True),
        ("You may print it in any case.", "ignore_case: true", True),
        ("This is an interactive problem.", "interactive: true", False),
    ],
)
def test_terms_become_keys(command, sentence, key, has_cases):
    text = STATEMENT.replace("Print the mean", f"{sentence} Print the mean")
    command.ok("statement", "club/a", "-", stdin=text.encode())
    made = files_in(command.folder / "problems/club/a")
    assert f"\n{key}\n" in made["problem.yaml"]
    assert ("cases/sample-1.in" in made) == ("format.txt" in made) == has_cases


def test_a_flat_power_is_shown_and_stays_on_record(command):
    text = (
        "Input\nThe first line contains an integer n (1≤n≤2⋅105).\nExample\nInput\n3\nOutput\n3\n"
    )
    done = command("statement", "club/a", "-", stdin=text.encode())
    assert "reads 105 as 10^5" in done.stderr
    assert "reads 105 as 10^5" in (command.folder / "problems/club/a/format.txt").read_text()
    assert command.ok("generate", "club/a", "--large", "--seed", 1) == "200000\n"


@pytest.mark.parametrize(
    "words, cause",
    [
        (["club/a", "notes.txt"], 'notes.txt holds no statement with a section such as "Input"'),
        (["club/a", "page.htm"], "page.htm"),
        (["club/a", "a.pdf"], "a PDF is not read"),
        (["notes.txt", "page.md"], "name the problem first"),
        (["page.md"], "name the problem, as in"),
    ],
)
def test_refusals_create_nothing(command, words, cause):
    given = {"notes.txt": "Buy milk.\n", "page.md": STATEMENT, "judge.yaml": ""}
    command.write(given)
    assert cause in command.refusal("statement", *words)
    assert files_in(command.folder) == given


TEX = r"\section*{Input} The first line contains an integer $n$ ($1 \le n \le 77$)."
HTML = (
    "<h2>Input</h2><p>The first line contains an integer <var>n</var> (<var>1 ≤ n ≤ 77</var>).</p>"
)


@pytest.mark.parametrize(
    "name, text", [("problem_statement/problem.en.tex", TEX), ("Saved page.html", HTML)]
)
def test_a_statement_in_the_folder_is_used_with_no_command(command, name, text):
    command.write({"p/cases/sample-1.in": "3\n", f"p/{name}": text})
    done = command("generate", "p", "--large", "--seed", 1)
    assert (done.stdout, done.stderr) == ("77\n", f"note: the format is read from p/{name}\n")
    assert not (command.folder / "p/format.txt").exists()


def test_a_saved_format_keeps_what_was_not_understood(command):
    command.write({**CASE, "p/statement.md": WITH_PROMISE})
    assert "though not all of it" in command("format", "p").stderr
    command.ok("format", "p", "--save")
    assert f"# unread: {PROMISE}" in (command.folder / "p/format.txt").read_text()


@pytest.mark.parametrize(
    "files",
    [
        {"p/statement.md": "# Input\n\nA poem.\n"},
        {"p/statement.md": STATEMENT, "p/gen.py": ""},
        {"p/statement.md": STATEMENT.replace("1 2", "3 4")},
    ],
    ids=["no layout", "a generator", "another problem's"],
)
def test_else_the_guess_is_used(command, files):
    command.write(CASE | files)
    assert "guessed from the samples" in command("format", "p").stderr


@pytest.mark.parametrize("text, status", [(STATEMENT, 0), (WITH_PROMISE, 2)], ids=["whole", "not"])
def test_beside_a_generator_only_a_whole_format_gives_the_largest_input(command, text, status):
    command.write({**CASE, "p/statement.md": text.replace("10^5", "10"), "p/gen.py": ""})
    assert command("generate", "p", "--large", "--seed", 1).returncode == status


def test_an_imported_history_brings_its_statements(command):
    readme = "# [Bronze V] 수 - 99998\n\n### 문제 설명\n\n<p>세자.</p>\n\n### 입력\n\n"
    readme += "<p>첫째 줄에 N이 주어진다. (1 ≤ N ≤ 10<sup>3</sup>)</p>\n"
    command.write(
        {
            "hub/99998. 수/README.md": readme,
            "hub/99998. 수/수.py": "print(1)\n",
            "problems/boj/99998/cases/sample-1.in": "3\n",
        }
    )
    command.ok("history", "--import", "hub")
    assert command.ok("generate", "boj/99998", "--large", "--seed", 1) == "1000\n"


@pytest.mark.process
@pytest.mark.parametrize(
    "system, tool, printed",
    [("darwin", "osascript", "«data HTML3C703E»"), ("linux", "wl-paste", "<p>")],
)
def test_other_systems_tools_are_asked_for_html(tmp_path, monkeypatch, system, tool, printed):
    (tmp_path / tool).write_text(f"#!/bin/sh\nprintf '{printed}'\n", encoding="utf-8")
    (tmp_path / tool).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("WAYLAND_DISPLAY", "none")
    monkeypatch.setattr("sys.platform", system)
    assert next(clipboard.flavours()) == "<p>"


BODY = r"""<h3>Constraints</h3><ul><li>$1 \le N \le 2 \times 10^5$</li><li>$A_{N} \ne 100\,000$</li>
</ul><h3>Input</h3><pre>$N$
$A_1$ $\ldots$ $A_N$</pre><h3>Sample Input 1</h3><pre>2
1 2</pre><h3>Sample Output 1</h3><pre>3</pre>"""
DRAWN = Page(
    input=(Display(("$N$", r"$A_1$ $\dots$ $A_N$")),),
    constraints=(Paragraph(r"$1 \le N \le 2 \times 10^{5}$"), Paragraph(r"$A_N \ne 100000$")),
    samples=(Sample("2\n1 2\n", "3\n"),),
)
LIBRARIES = Path("/usr/share/javascript")
KATEX = f"""<link rel="stylesheet" href="{LIBRARIES}/katex/katex.min.css">
<script src="{LIBRARIES}/katex/katex.min.js"></script>
<script src="{LIBRARIES}/katex/contrib/auto-render.js"></script>
<script>onload = () => {{ renderMathInElement(document.body,
  {{output: "OUTPUT", ignoredTags: [], delimiters: [{{left: "$", right: "$"}}]}}); drawn = true }}</script>"""
MATHJAX = f"""<script type="text/x-mathjax-config">MathJax.Hub.Config({{messageStyle: "none",
  tex2jax: {{inlineMath: [["$", "$"]], skipTags: ["script"]}}}});
  MathJax.Hub.Register.StartupHook("End", () => {{ drawn = true }})</script>
<script src="{LIBRARIES}/mathjax/MathJax.js?config=TeX-AMS_HTML"></script>"""
HEADS = {
    "katex": KATEX.replace("OUTPUT", "htmlAndMathml"),
    "katex-drawing": KATEX.replace("OUTPUT", "html"),
    "mathjax": MATHJAX,
}


@pytest.fixture
def display(monkeypatch):
    words = [need("Xvfb"), "-displayfd", "1", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(words, stdout=-1, stderr=subprocess.DEVNULL, text=True) as server:
        monkeypatch.setenv("DISPLAY", ":" + server.stdout.readline().strip())
        monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
        yield
        server.terminate()


def copied(target):
    words = [need("xclip"), "-out", "-selection", "clipboard", "-target", target]
    return subprocess.run(words, capture_output=True, encoding="utf-8").stdout


@pytest.mark.process
def test_select_all_and_copy_in_chromium(command, display, browser):
    need_file(LIBRARIES / "katex/katex.min.js")
    need_file(LIBRARIES / "mathjax/MathJax.js")
    quiet = ["--disable-background-networking", "--disable-component-update"]
    options = {"executable_path": need("chromium"), "env": dict(os.environ), "args": quiet}
    with browser.browser_type.launch(headless=False, **options) as shown:
        tab = shown.new_page()
        for name, head in HEADS.items():
            path = command.folder / f"{name}.html"
            path.write_text(f"<!doctype html><meta charset=utf-8>{head}<h1>{name}</h1>{BODY}")
            tab.goto(path.as_uri())
            tab.wait_for_function("window.drawn")
            tab.keyboard.press("Control+a")
            tab.keyboard.press("Control+c")
            deadline = time.monotonic() + 60
            while not copied("UTF8_STRING").startswith(f"{name}\n"):
                assert time.monotonic() < deadline
                time.sleep(0.01)
            command.ok("statement", f"club/{name}")
            written = (command.folder / f"problems/club/{name}/statement.md").read_text()
            assert read(written) == read(tab.content()) == DRAWN._replace(title=name)
            as_text = read(copied("UTF8_STRING"))
            assert as_text.constraints[0].text == DRAWN.constraints[0].text.strip("$")
            assert as_text.samples == DRAWN.samples
