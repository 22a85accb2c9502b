"""When modules are made flat and when they are kept whole, and how a whole one is held."""

import ast
from pathlib import Path

import pytest

from judge.render import listing
from judge.render.listing import Line
from judge.render.python.compacting import compacted
from judge.render.python.effects import PURE_MODULES, first_effect
from judge.render.python.embedding import embedded, embedded_in
from judge.render.python.parsed_file import ParsedFile
from judge.render.python.portability import python_warnings
from tests.render.bundling import python_bundle, text_of, write
from tests.render.interpreter import run_alone, run_with
from tests.toolchains import need

FLAT = ""
A = "a = 1"
LOUD = "a = print()"


@pytest.mark.parametrize(
    ("source", "files", "why_whole"),
    [
        # When they run.
        ("from m import a", {"m": LOUD}, FLAT),
        ('"""Doc."""\nimport os\nimport m, n', {"m": LOUD, "n": "import m\nprint()"}, FLAT),
        ("b = 0\nfrom m import a", {"m": A}, FLAT),
        ("b = 0\nfrom m import a", {"m": LOUD}, "lib/m.py:1 runs on import"),
        ("import m", {"m": "print()\nimport n", "n": LOUD}, "lib/n.py:1 runs on import"),
        ("from p import a", {"p/__init__": "from .q import a\nfrom . import r", "p/q": A, "p/r": LOUD}, "lib/p/r.py:1 runs on import"),
        ("import math\nmath.e = 0\nimport m", {"m": "import math\na = math.e"}, "lib/m.py:2 runs on import"),
        ("if 1: import m", {"m": A}, "a.py:1 imports m inside a block"),
        ("__import__('m')", {"m": A}, "a.py:1 imports m inside a block"),
        ("import m\ntry: import m\nexcept: pass", {"m": A}, "a.py:2 imports m inside a block"),
        ("import m\nif TYPE_CHECKING: import m", {"m": A}, FLAT),
        ("import m", {"m": "import m"}, "m is imported in a circle"),
        ("import p", {"p/__init__": "from . import q", "p/q": "from . import r", "p/r": A}, FLAT),
        # What they copy.
        ("import sys\nsys.stdin = 0\nimport m", {"m": "from sys import stdin"}, "a.py:2 assigns sys.stdin"),
        ("import m\nfrom sys import *", {"m": "import sys\nsys.stdin = 0"}, "lib/m.py:2 assigns sys.stdin"),
        ("import sys, m\nfrom sys import stdin\nsys.stdin = 0", {"m": A}, FLAT),
        ("import m\nm.a = 2", {"m": A}, "a.py:2 assigns m.a"),
        ("from m import a", {"m": "a = 1\ndef f(): global a"}, FLAT),
        ("import n", {"m": "a = 1\ndef f(): global a", "n": "from m import a"}, "lib/m.py:2 assigns a global that may be imported"),
        ("import m, time", {"m": "import os\nos.environ['TZ'] = 'EST5'"}, "lib/m.py:2 changes the environment"),
        ("import m, math\nsetattr(math, 'e', 3)", {"m": A}, "a.py:2 changes math"),
        ("import m, os\nsetattr(m.a, 'b', os.environ['A'])", {"m": A}, FLAT),
        # Their names.
        ("import m\nmatch 2:\n case m.a: pass", {"m": A}, "a.py:3 has a module's name in a pattern"),
        ("import m\nmatch 2:\n case m.a.real | m.A(): pass", {"m": "a = 1\nA = int"}, FLAT),
        ("import m\nm", {"m": A}, 'a.py:2: a submission is one file, so a module is not a value in it; write "from m import NAME"'),
        ("import m\na = 0", {"m": A}, FLAT),
        ("import m\nf = 0", {"m": "def f(): pass"}, "lib/m.py:1 has f, and so has another file"),
        ("import m\na = 0", {"m": "a = 1\nb = f'{a} = {a}'"}, FLAT),
        ("import m\na = 0", {"m": "a = 1\nb = f'{a = }'"}, "lib/m.py:2 has a, and so has another file"),
        ("import m\nf'{m.a=}'", {"m": A}, "a.py:2 has a module's name in an f-string"),
        ("import m\nm.__a", {"m": "__a = 1"}, "a.py:2: __a is private to its module"),
        ("import m", {"m": "__version__ = 1\na = __name__"}, FLAT),
        ("import m", {"m": "a = __spec__"}, "lib/m.py:1 uses __spec__"),
        ("import m", {"m": "def __getattr__(_): pass"}, "lib/m.py:1 uses __getattr__"),
        ("import m", {"m": "def f(): return b"}, "lib/m.py:1 uses b, which it does not define"),
        ("import m", {"m": "from math import *\ne = 1"}, "lib/m.py:2 binds the imported name e again"),
        ("import m", {"m": "import os, os.path\nfrom math import *\nfrom math import e\na = e, os"}, FLAT),
        ("import m", {"m": "from n import *\nfrom n import a\nb = a", "n": A}, FLAT),
        ("import m", {"m": "from numbers import *"}, "lib/m.py:1 may import any name"),
        ("import m", {"m": "if 1: from math import *"}, "lib/m.py:1 may import any name"),
        ("import m", {"m": "__all__ = list('a')"}, "lib/m.py:1 computes __all__"),
        ("from m import *\na", {"m": "if 1: a = 1"}, "a.py:2 may or may not get a from m"),
        ("from m import *\na", {"m": "a = 1\ndel a"}, "a.py:2 may or may not get a from m"),
        ("from m import *\na", {"m": "a: int = 1\nif 1: a = 2"}, FLAT),
        ("from p import *\nq", {"p/__init__": "from .q import a", "p/q": A}, "a.py:2 may or may not get q from p"),
        ("from p import *\nq", {"p/__init__": "from .q import a\n__all__ = ['a']", "p/q": A}, FLAT),
        ("from p import q", {"p/__init__": "from .q import q", "p/q": "q = 1"}, FLAT),
        ("import p.q as k", {"p/__init__": "from .q import q", "p/q": "q = 1"}, "p.q is a module, and a name in p too"),
        ("from p import q", {"p/__init__": "q = 1", "p/q": A}, "p.q is a module, and a name in p too"),
        # What looks at them.
        ("import m\neval('1')", {"m": A}, "a.py:2 uses eval"),
        ("import m\ndir = 1\ndir", {"m": A}, FLAT),
        ("import m", {"m": "from inspect import signature"}, "lib/m.py:1 uses inspect"),
        ("import m", {"m": "class A(metaclass=type): pass"}, "lib/m.py:1 uses metaclass"),
        ("import m", {"m": "import abc\nclass A(metaclass=abc.ABCMeta): pass"}, FLAT),
        ("import m", {"m": "@int.register\ndef f(a: int): pass"}, "lib/m.py:2 may be registered by its annotations"),
        ("import m", {"m": "a: int() = 1"}, "lib/m.py:1 runs code in an annotation"),
        ("import m", {"m": "def f():\n a: int"}, "lib/m.py:2 declares a variable that it never assigns"),
        ("import m", {"m": "class A:\n a: int\ndef f():\n b: int\n b = 1"}, FLAT),
    ],
)  # fmt: skip
def test_why_modules_are_kept_whole(source, files, why_whole):
    write({f"lib/{name}.py": text for name, text in files.items()})
    assert python_bundle(source).why_whole == why_whole


@pytest.mark.parametrize(
    ("code", "line"),
    [
        ("import sys, random\nfrom m import f\ndef g(): print(f, sys, random)", None),
        ("import math, sys\nfrom heapq import *\na = [math.e, sys.maxsize, heapify, len]", None),
        ("def f(n): return n\na = [f(b) for b in range(9)]", None),
        ("from m import A, T\nclass B(A[T]):\n a: list[T]\n def f(a: T) -> A: print()", None),
        ("from functools import cache\n@cache\ndef f(): print()", None),
        ("def f():\n print()\ndef g(): f()\ng()", 2),
        ("class A:\n def __init__(self): input()\nA()", 2),
        ("def d(f): f()\n@d\ndef g():\n print()", 4),
        ("import enum\nclass A(enum.Enum):\n def __init__(self): print()", 3),
        ("import sys\na = sys.stdin", 2),
        ("from random import *\na = randint", 2),
        ("from m import *\na = b", 2),
        ("from . import math\na = math", 2),
        ("from m import f\nclass A(f()): pass", 2),
        ("def f():\n import time\n return time\nf()", 3),
        ("\nassert 0", 2),
        ("def f(): assert 0\nf()", None),
        ("\na = b", 2),
    ],
)
def test_the_line_by_which_an_import_may_have_an_effect(code, line):
    effect = first_effect(ParsedFile(listing.split(code)), PURE_MODULES)
    assert (effect and effect.lineno) == line


@pytest.mark.parametrize("text", ["", "a\n\nb\\\n", "'''\n", '"""\\n\n', "''''\"\"\"\\\n"])
def test_a_file_comes_back_from_its_string_line_for_line(text):
    own = listing.split(text, "m.py")
    lines = [Line("t = {}"), *embedded("t", "p/m.py", own)]
    (found,) = embedded_in(ast.parse(listing.join(lines)), lines)
    assert found == ("t", "p/m.py", own, range(1, len(lines)))


def test_a_whole_module_is_squeezed_and_checked_like_other_code():
    code = "# MIT License\ndef f(a):\n    # gone\n    return a.bit_count()"
    write({"lib/m.py": code + "\nif __name__ == '__main__': import gone", "lib/n.py": "a a"})
    lines = compacted(python_bundle("#!x\nimport m, n\nm  # mine").lines, keep="a.py")
    text = text_of(lines)
    assert text.startswith("#!x\n") and text.endswith("\nimport m, n\nm  # mine")
    assert "r'''\n# MIT License\ndef f(a):\n\treturn a.bit_count()\n'''" in text and "a a" in text
    warning = "lib/m.py:4: .bit_count() needs Python 3.10; there runs 3.8"
    assert python_warnings(lines, (3, 8), "there") == [warning]


def test_squeezing_keeps_the_blank_lines_of_an_f_string():
    """From Python 3.12 on, they are a token of their own."""
    code = "a = f'''{1}\n\n  \n{2}'''"
    assert text_of(compacted(listing.split(code, "m.py"), keep="a.py")) == code


@pytest.mark.parametrize(
    ("code", "takes_all"),
    [
        ("def f(name): return __import__(name)", False),
        ("__all__ = 'f'.split()", False),
        ("def f(name): return __import__('p.' + name)", True),
        ("def f(name): return __import__(__package__ + name)", True),
    ],
)
def test_a_computed_import_brings_the_library_only_if_it_may_lead_there(code, takes_all):
    write({"lib/p/m.py": code, "lib/p/other.py": A})
    assert ("p/other.py" in text_of(python_bundle("import p.m").lines)) == takes_all


G = "def g(): return 'SPARE'"
DECORATED = "import functools\n@functools.lru_cache(None)\n"


@pytest.mark.parametrize(
    ("use", "other", "stays"),
    [
        ("", G, False),
        ("", DECORATED + G, False),
        ("", "class g(int):\n a = 1\n @property\n def b(self): return g('SPARE')", False),
        ("", G + "\ndef h(): return eval('g')", False),
        ("print(g())", G, True),
        ("from p import g as h\nprint(h())", G, True),
        ("print(getattr(p, 'g')())", G, True),
        ("print(getattr(p, chr(103))())", G, True),
        ("print(globals()[chr(103)]())", G, True),
        ("print(p.__dict__[chr(103)]())", G, True),
        ("print(p.n.h())", G + "\ndef h(): return g()", True),
        ("print(p.n.h)", G + "\ndef __getattr__(_): return g()", True),
        ("", "def d(f): print(f())\n@d\n" + G, True),
        ("", "def g(a=print('SPARE')): pass", True),
        ("", G + "\n__all__ = ['g', g.__name__]", True),
        ("", "class g:\n print('SPARE')", True),
        ("", "class B:\n def __init_subclass__(c): print(c.a)\nclass g(B): a = 'SPARE'", True),
    ],
)
def test_squeezing_drops_what_a_whole_package_brings_in_vain(use, other, stays):
    package = "from .m import f\nfrom .n import g\n__all__ = ['f', 'g']"
    write({"lib/p/__init__.py": package, "lib/p/m.py": "def f(): return 1", "lib/p/n.py": other})
    source = f"import p\nfrom p import *\np\nprint(f())\n{use}"
    text = text_of(compacted(python_bundle(source).lines, keep="a.py"))
    assert run_alone(text) == run_with(source, Path("lib").resolve())
    assert ("SPARE" in text) == stays


def test_a_postponed_annotation_needs_no_newer_python():
    lines = listing.split(
        "from __future__ import annotations\ndef f(a: list[int]) -> set[int]: pass"
    )
    assert python_warnings(lines, (3, 8), "there") == []


@pytest.mark.parametrize("language", ["python", "pypy"])
def test_a_crash_in_a_whole_module_is_shown_at_its_own_line(judge, language):
    need({"python": "python3", "pypy": "pypy3"}[language])
    judge.write({"a.py": "b = input()\nimport m", "m.py": "print()\n\n1 // 0"})
    judge.write({"1.in": "1\n", "1.out": "1\n"})
    done = judge("test", "a.py", "--lang", language)
    assert done.returncode == 1 and 'File "m.py", line 3' in done.stdout
