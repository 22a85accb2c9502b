"""No new routine changes a program that was written before the kit had it.

The oracle is Python itself, running the program with a kit that lacks the new routines.
"""

import subprocess
import sys
import types
from pathlib import Path
from unittest import mock

import pytest

from judge.config.languages import LANGUAGES
from judge.config.workspace import KIT_SNIPPETS
from judge.render import listing
from judge.render.kit import Kit
from judge.render.python import seniority
from judge.render.python.bundler import bundle_python
from judge.render.routines import routines
from judge.render.submission import Target
from tests.render.bundling import libraries, text_of, write
from tests.render.interpreter import run_alone, run_with
from tests.toolchains import need

PYTHON = Kit([KIT_SNIPPETS], ".py")
CPP = Kit([KIT_SNIPPETS], ".hpp")
VALUES = Target(LANGUAGES["python"]).values
CPP_ONLY_BEFORE = {"ModInt", "DynamicModInt"}
NEW = {
    name for kit in (PYTHON, CPP) for name in kit.by_name if seniority.is_junior(name, kit)
} - CPP_ONLY_BEFORE

KIT = "from snippets import *\n"
OWN = "".join(f"{name} = 'own'\n" for name in sorted(NEW))
DEFINED = "".join(f"def {name}(): pass\n" for name in sorted(NEW))
SHOW = f"print({{getattr(each, '__doc__') for each in ({', '.join(sorted(NEW))})}}, lcm(4, 6))\n"
SITES = "from sortedcontainers import *\n"  # the site has it, so nothing is known of its names
WHOLE = "import reflective\n"  # it keeps the modules from being made flat

# Each has a solution, and the modules that it imports.
OLD_PROGRAMS = {
    "own after": (KIT + DEFINED + SHOW, {}),
    "own before": (DEFINED + KIT + SHOW, {}),
    "own variable": (OWN + KIT + SHOW, {}),
    "own under a condition": (KIT + "if lcm:\n    bfs = 1\nprint(bfs)", {}),
    "own global of a function": ("def f():\n    global Trie\n    Trie = 1\nf()\n" + KIT + "print(Trie)", {}),
    "imported by name": ("from mine import bfs\n" + KIT + "print(bfs)", {"mine": OWN}),
    "own module first": ("from mine import *\n" + KIT + SHOW, {"mine": OWN}),
    "own module last": (KIT + "from mine import *\n" + SHOW, {"mine": OWN}),
    "in own module": ("from mine import *\n" + SHOW, {"mine": DEFINED + KIT}),
    "own, then the kit passed on": (OWN + "from base import *\n" + SHOW, {"base": KIT}),
    "own module, then the kit passed on": ("from mine import *\nfrom base import *\n" + SHOW, {"mine": OWN, "base": KIT}),
    "both passed on": ("from base import *\n" + SHOW, {"mine": OWN, "base": "from mine import *\n" + KIT}),
    "both passed on, taken by name": ("from base import bfs\nprint(bfs)", {"mine": OWN, "base": "from mine import *\n" + KIT}),
    "passed on twice": (OWN + "from top import *\n" + SHOW, {"top": "from base import *\n", "base": KIT}),
    "a topic's star": (OWN + "from snippets.graphs import *\nprint(bfs)", {}),
    "standard first": ("from fractions import *\nfrom itertools import *\n" + KIT + "print(Fraction(2, 4), *accumulate([1, 2]))", {}),
    "standard last": (KIT + "from fractions import *\nfrom itertools import *\nprint(Fraction(2, 4), *accumulate([1, 2]))", {}),
    "the site's first": (SITES + KIT + "print(SortedSet, lcm(4, 6))", {}),
    "the site's last": (KIT + SITES + "print(SortedSet, lcm(4, 6))", {}),
    "the site's, in own module": ("from base import *\nprint(SortedSet)", {"base": SITES + KIT}),
    "the site's, then the kit passed on": (SITES + "from base import *\nprint(SortedSet, lcm(4, 6))", {"base": KIT}),
    "an older routine keeps its claim": (SITES + KIT + "print(callable(FenwickTree))", {}),
    "and does when it is passed on": ("FenwickTree = 1\nfrom base import *\nprint(callable(FenwickTree))", {"base": KIT}),
}  # fmt: skip

NEW_PROGRAMS = {
    "alone": (KIT, {}),
    "beside the site's": (SITES + KIT, {}),
    "passed on": ("from base import *\n", {"base": KIT}),
    "passed on twice over": ("from base import *\n" + KIT + "from base import *\n", {"base": KIT}),
    "another module has the name": ("import mine\nfrom base import *\n", {"base": KIT, "mine": OWN}),
    "by name, over the site's": (SITES + "from snippets import prefix_sums\n", {}),
}  # fmt: skip


def output_of(source, modules):
    write({f"lib/{name}.py": text for name, text in modules.items()})
    write({"lib/reflective.py": "print(len(globals()) > 0)"})
    provided = libraries(provided=("sortedcontainers",))
    bundle = bundle_python(listing.split(source, "a.py"), PYTHON, VALUES, provided)
    assert bundle.why_whole or WHOLE not in source
    return run_alone(text_of(bundle.lines))


@pytest.fixture(autouse=True)
def sites_library():
    module = types.ModuleType("sortedcontainers")
    module.SortedSet = module.FenwickTree = "the site's"
    with mock.patch.dict(sys.modules, sortedcontainers=module):
        yield


@pytest.mark.parametrize("form", ["", WHOLE], ids=["flat", "whole"])
@pytest.mark.parametrize("name", OLD_PROGRAMS)
def test_an_old_python_program_does_what_it_did(name, form):
    source, modules = OLD_PROGRAMS[name]
    output = output_of(form + source, modules)
    write(
        {
            "lib/snippets/__init__.py": "from math import lcm\nclass FenwickTree: pass",
            "lib/snippets/graphs.py": "",
        }
    )
    assert output == run_with(form + source, Path("lib").resolve())


@pytest.mark.parametrize("form", ["", WHOLE], ids=["flat", "whole"])
@pytest.mark.parametrize("name", NEW_PROGRAMS)
def test_a_new_routine_comes_if_nothing_else_has_its_name(name, form):
    source, modules = NEW_PROGRAMS[name]
    output = output_of(form + source + "print(prefix_sums([1, 2]))", modules)
    assert output.endswith("[0, 1, 3]\n")


@pytest.mark.parametrize("short", [False, True])
@pytest.mark.parametrize(("language", "extension"), [("python", ".py"), ("cpp", ".hpp")])
def test_no_old_routine_needs_a_new_one(language, extension, short):
    """It would bring that name along, or get the user's snippet of that name in its place."""
    kit = Kit([KIT_SNIPPETS], extension, short=short)
    old = [snippet for name, snippet in kit.by_name.items() if name not in NEW]
    lines = routines(old, kit, Target(LANGUAGES[language], short=short).values)
    assert len(old) == (87 if kit.is_python else 89)
    assert not NEW & {Path(line.file).stem for line in lines}


@pytest.mark.parametrize(
    ("path", "file", "text"),
    [
        ("mine/bfs.py", "a.py", "from snippets import bfs\nbfs()"),
        ("mine/bfs.py", "a.py", KIT + "bfs()"),
        ("graphs/bfs.py", "a.py", "from snippets.graphs.bfs import bfs\nbfs()"),
        ("graphs/bfs.py", "a.py", "bfs = 0\n" + KIT + "bfs()"),
        ("reroot/bfs.py", "a.py", "import snippets.reroot.bfs\nsnippets.reroot.bfs.bfs()"),
        ("graphs/bfs.hpp", "a.cpp", '#include "snippets/graphs/bfs.hpp"'),
        ("mine/bfs.hpp", "a.cpp", '#include "snippets/bfs.hpp"'),
    ],
)
def test_own_snippet_hides_the_new_routine(command, path, file, text):
    own = "def bfs(): return 'own'" if file == "a.py" else 'const char* bfs = "own";'
    command.write({"judge.yaml": "", f"snippets/{path}": own, file: text})
    lang = "python" if file == "a.py" else "cpp"
    for output in (command.ok("render", file), command.ok("snippet", "bfs", "--lang", lang)):
        assert "own" in output and "Bezout kit" not in output


@pytest.mark.process
@pytest.mark.parametrize("way", ["included", "pasted"])
def test_cpp_may_declare_every_new_name_beside_all_old_routines(command, way):
    old = [snippet for name, snippet in CPP.by_name.items() if name not in NEW]
    if way == "included":
        top = "".join(f'#include "snippets/{snippet.key}.hpp"\n' for snippet in old)
        top += "using namespace bezout;\n"
    else:
        top = command.ok("snippet", *(snippet.name for snippet in old), "--lang", "cpp")
    names = sorted(NEW | {"Point", "Composite", "Node", "cross", "compress"})
    own = "".join(f"int {name};\n" for name in names)
    command.write({"a.cpp": f"{top}{own}int main() {{ return {' + '.join(names)}; }}\n"})
    compiler = [need("g++"), "-std=c++17", "-fsyntax-only", "-xc++", "-"]
    done = subprocess.run(compiler, input=command.ok("render", "a.cpp"), text=True, stderr=-1)
    assert done.returncode == 0, done.stderr
