"""Imports go one way, and the usual command imports little."""

import ast
import graphlib
import re

import pytest

from tests.conftest import ROOT
from tests.toolchains import need

# Each may import only from those before it.
ORDER = "errors records waiting host storage text config problem render execute grade inputs judging stress check practice start submit explain export report cli"


def modules(root):
    return {
        ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (root / "judge").rglob("*.py")
    }


def imported(path, known):
    """Yield our modules that a file imports, also inside functions or only for types."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, path
            for each in node.names:
                inner = f"{node.module}.{each.name}"
                yield inner if inner in known else node.module
        elif isinstance(node, ast.Import):
            yield from (each.name for each in node.names)


def import_graph(root):
    known = modules(root)
    return {name: set(imported(path, known)) & known.keys() for name, path in known.items()}


def circle_in(graph):
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return []


@pytest.fixture(scope="module")
def graph():
    return import_graph(ROOT)


def test_no_package_imports_a_later_one(graph):
    ranks = {f"judge.{name}": rank for rank, name in enumerate(ORDER.split())}
    ranks |= {"judge": -1, "judge.__main__": len(ranks)}

    def rank(module):
        return ranks[".".join(module.split(".")[:2])]

    backwards = [(a, b) for a, others in graph.items() for b in others if rank(b) > rank(a)]
    assert len(graph) > 100 and not backwards


def test_no_modules_form_a_circle(graph):
    assert circle_in(graph) == []


def test_a_late_import_counts_for_a_circle(tmp_path):
    (tmp_path / "judge").mkdir()
    (tmp_path / "judge/a.py").write_text("from judge.b import g")
    (tmp_path / "judge/b.py").write_text("def g():\n    from judge import a")
    assert set(circle_in(import_graph(tmp_path))) == {"judge.a", "judge.b"}


@pytest.mark.parametrize("suffix", ["py", "cpp"])
def test_a_usual_run_imports_neither_pyyaml_nor_jinja2(judge, tmp_path, suffix):
    """Usual: after an edit of a solution that uses the kit, in a workspace with YAML files."""
    source = "from snippets.modular.inverse import inverse\nprint(inverse(3, 7))\n"
    if suffix == "cpp":
        need("g++")
        source = '#include <cstdio>\n#include "snippets/modular/inverse.hpp"\nint main() { printf("%d", (int)inverse(3, 7)); }\n'
    judge.write(
        {
            "judge.yaml": "time_factor: 5",
            "problems/a/problem.yaml": "cases: [{input: 1, output: 5}]",
            f"problems/a/solution.{suffix}": source,
        }
    )

    def packages():
        variables = {"PYTHONPROFILEIMPORTTIME": "1", "XDG_CACHE_HOME": str(tmp_path / "cache")}
        done = judge("test", "a", env=variables)
        assert done.returncode == 0, done.stdout
        return set(re.findall(r"(?m)^import time:.*\| +(\w+)", done.stderr))

    assert "yaml" in packages()
    judge.write({f"problems/a/solution.{suffix}": source + "\n"})
    usual = packages()
    assert "judge" in usual and not usual & {"yaml", "jinja2"}
