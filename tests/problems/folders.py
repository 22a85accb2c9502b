"""Read the kit's problem folders and run their programs, without the judge."""

import os
import runpy
import subprocess
import sys
from functools import cache
from pathlib import Path
from random import Random

import yaml

ROOT = Path(__file__).resolve().parents[2]
PROBLEMS = ROOT / "problems"
IDS = sorted(
    file.parent.relative_to(PROBLEMS).as_posix() for file in PROBLEMS.glob("*/*/problem.yaml")
)


@cache
def settings(problem):
    """Return problem.yaml, with every value as text."""
    return yaml.load((PROBLEMS / problem / "problem.yaml").read_text(), yaml.BaseLoader)


@cache
def generator(problem):
    return runpy.run_path(str(PROBLEMS / problem / "generator.py"))


def case_input(problem, case):
    if "input" in case:
        return case["input"]
    return generator(problem)[case["generate"]](Random(int(case["seed"])))


def draws(problem, count):
    return [generator(problem)["generate"](Random(seed)) for seed in range(count)]


def python(problem, name):
    """Return the command for a program. -S hides installed packages and starts faster."""
    return [sys.executable, "-S", str(PROBLEMS / problem / name)]


def run(command, text=""):
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    return subprocess.run(
        command, input=text, text=True, capture_output=True, env=environment, timeout=120
    )


def check(problem, folder, given, output, answer):
    """Run the problem's checker on three texts, saved in `folder`."""
    files = {folder / "input": given, folder / "output": output, folder / "answer": answer}
    for file, text in files.items():
        file.write_text(text)
    return run([*python(problem, settings(problem)["checker"]), *files])
