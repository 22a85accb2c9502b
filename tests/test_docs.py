"""The docs' examples run, and their links lead somewhere."""

import re
import shlex
import subprocess
import sys

import pytest

from judge.cli.commands import COMMANDS, parser_for
from tests import picture
from tests.conftest import ROOT
from tests.picture import BLOCK

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
# The command without its progress, which shows only where a step takes seconds.
STEADY_COMMAND = """
from judge.cli.main import run
from judge.report.text import Meter
Meter.show = lambda *_, **__: None
run()
"""
# What a page has its reader fetch, in miniature.
STAND_INS = {
    "boj.md": {
        "testcase-ac/testcase/boj/1000/metadata.yaml": "title: A+B\n",
        "testcase-ac/testcase/boj/1000/correct.py": "print(sum(map(int, input().split())))\n",
        "testcase-ac/testcase/boj/1000/generator.py": "import sys\nprint(sys.argv[1], 1)\n",
    },
}


def steady(text):
    return re.sub(r" +", " ", re.sub(r"\d+\.\d+", "0.0", text)).strip()


def check_example(example, folder):
    """Run a line that is typed, and compare all that it prints with the lines below it."""
    line, _, shown = example.partition("\n")
    typed, words = re.fullmatch(r"(?:echo (.*) \| )?judge (.*)", line).groups("")
    done = subprocess.run(
        [sys.executable, "-P", "-c", STEADY_COMMAND, *shlex.split(words)],
        cwd=folder,
        input=typed,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    pattern = ".*".join(map(re.escape, re.split(r"\n?\.\.\.\n?", steady(shown))))
    assert re.fullmatch(pattern, steady(done.stdout), re.DOTALL), (words, done.stdout)


@pytest.mark.process
@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```console" in page.read_text()], ids=lambda page: page.name
)
def test_examples(command, page):
    command.write(STAND_INS.get(page.name, {}))
    ran = 0
    for name, kind, text in re.findall(BLOCK, page.read_text(), re.MULTILINE):
        if kind == "console":
            for example in re.split(r"(?m)^\$ ", text)[1:]:
                check_example(example, command.folder)
                ran += 1
        elif name:
            command.write({name: text})
    assert ran == page.read_text().count("\n$ ")


FORMATS = [
    pytest.param(text, id=name)
    for page in PAGES
    for name, _, text in re.findall(BLOCK, page.read_text(), re.MULTILINE)
    if name.endswith("format.txt")
]


@pytest.mark.parametrize("text", FORMATS)
def test_a_format_gives_inputs_with_no_warning(command, text):
    command.write({"p/format.txt": text})
    done = command("generate", "p", "--seed", "1")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.strip()


@pytest.mark.process
def test_the_picture_shows_what_the_readmes_example_prints(tmp_path):
    def words(svg):
        return steady(re.sub(r"<[^>]*>", "", svg))

    rows = picture.session(tmp_path, "--seconds 600")  # so that a busy machine shrinks as far
    assert words(picture.as_svg(rows)) == words(picture.PATH.read_text())


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text())
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_every_command_and_flag_is_in_the_manual():
    manual = "".join(page.read_text() for page in PAGES)
    for command in COMMANDS:
        assert re.search(rf"`(judge )?{command}\b", manual), command
        for action in parser_for(command)._actions:
            if action.option_strings and action.help != "==SUPPRESS==":
                assert any(flag in manual for flag in action.option_strings), action
