"""A submission must behave as the unbundled source does, alone in an empty folder."""

import subprocess
import sys

import pytest

from tests.conftest import ROOT

PROGRAMS = {
    "plain": "from snippets import crt, inverse\nprint(crt([1, 2], [4, 9]), inverse(3, 7))",
    "full path": "from snippets.modular.crt import crt\nprint(crt([1, 2], [4, 9]))",
    "alias": "from snippets import crt as merge\ncrt = 5\nprint(merge([1], [4]), crt)",
    "star": "from snippets import *\nprint(lcm(4, 6), egcd(55, 80), M)",
    "star, then own": "from snippets import *\ndef gcd(a, b): return 0\nprint(gcd(4, 6), lcm(4, 6))",
    "star, then assigned": "from snippets import *\ngcd = gcd(4, 6)\nlcm = 1\nprint(gcd, lcm)",
    "star after own": "def gcd(a, b): return 0\nfrom snippets import *\nprint(gcd(4, 6))",
    "parentheses": "from snippets import (\n    gcd,  # one\n    lcm as l,\n)\nprint(gcd(4, 6), l(4, 6))",
    "in a function": "def f():\n    from snippets import gcd\n    return gcd(4, 6)\nprint(f())",
    "hidden by a local": """
def f(gcd):
    def g():
        from snippets import gcd
        return gcd(4, 6)
    return g(), gcd
print(f(9))""",
    "in a class": "class A:\n    from snippets import gcd\nprint(A.gcd(4, 6))",
    "only statement": "if True:\n    from snippets import gcd\nprint(gcd(4, 6))",
    "try": "try:\n    from snippets import gcd\n    from snippets import lcm\nexcept ImportError:\n    gcd = None\nprint(gcd(4, 6), lcm(4, 6))",
    "one line": "x = '한글'; from snippets import gcd; print(x, gcd(4, 6))\nif x: from snippets import lcm",
    "comment and string": "# from snippets import nothing\ns = '''\nfrom snippets import nothing\n\n\n\n'''\nfrom snippets import gcd\nprint(repr(s), gcd(4, 6), '{{ M }}')",
    "own dependency name": "from snippets import crt\ndef solve_congruence(*a): return 'mine'\nprint(crt([1, 2], [4, 9]), solve_congruence())",
    "own M": "from snippets import inverse\nM = 7\nprint(inverse(2), M)",
    "rebound routine": "from snippets import gcd, lcm\nprint(gcd(4, 6))\ngcd = 0\nprint(lcm(4, 6))",
    "math star": "from snippets import inverse, pow_mod\nfrom math import *\nprint(inverse(3, 7), pow_mod(2, 9, 7), pow(2, 3), gcd(4, 6))",
    "unknown star": "from snippets import inverse\nfrom cmath import *\nfrom numbers import *\nprint(inverse(3, 7))",
    "rebound builtins": "from snippets import crt, factor\nzip = len = sorted = abs = range = 0\nprint(crt([1, 2], [4, 9]), factor(124376107291))",
    "global statement": "from snippets import inverse\ndef f():\n    global pow\n    pow = None\nf()\nprint(inverse(3, 7))",
    "walrus": "from snippets import inverse\n[pow := n for n in (1, 2)]\nprint(inverse(3, 7))",
    "not imported": "from snippets import crt\ntry:\n    solve_congruence\nexcept NameError:\n    print('unknown')",
    "module": "import sys, snippets\nprint(snippets.crt([1, 2], [4, 9]), sys.maxsize)",
    "dotted module": "import snippets.euclid.gcd as g\nimport snippets.euclid.lcm\nprint(g.gcd(4, 6), snippets.euclid.lcm.lcm(4, 6))",
    "module from topic": "from snippets.euclid import gcd\nprint(gcd.gcd(4, 6))",
    "future": '#!/usr/bin/env python3\n"""Doc."""\nfrom __future__ import annotations\nfrom snippets import gcd\nx: Nowhere = 1\nprint(__doc__, gcd(4, 6))',
}  # fmt: skip


def run_alone(text, folder):
    done = subprocess.run(
        [sys.executable, "-I", "-S", "-c", text], cwd=folder, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr + text
    return done.stdout


@pytest.mark.parametrize("name", PROGRAMS)
def test_behaves_as_unbundled(judge, name):
    judge.write({"a.py": PROGRAMS[name]})
    unbundled = subprocess.check_output([sys.executable, "a.py"], cwd=judge.folder, text=True)
    submission = judge.ok("render", "a.py")
    assert run_alone(submission, judge.folder) == unbundled != ""
    assert str(ROOT) not in submission and str(judge.folder) not in submission


def test_holds_only_the_routines_used_each_once(judge):
    judge.write(
        {
            "a.py": "from snippets import *\nfactor = {}\nprint(crt([], []), solve_congruence(1, 1, 2))"
        }
    )
    names = [line.partition("(")[0] for line in judge.ok("render", "a.py").splitlines()]
    assert [name for name in names if name.startswith("def ")] == [
        "def solve_congruence",
        "def crt",
    ]


def test_shebang_docstring_and_future_stay_first(judge):
    judge.write({"a.py": PROGRAMS["future"]})
    assert judge.ok("render", "a.py").splitlines()[:3] == PROGRAMS["future"].splitlines()[:3]


def test_a_source_without_snippets_is_unchanged(judge):
    text = "print({{1}.pop(): '{% snippets %}'})  \n\n\n\n# end\n"
    judge.write({"a.py": text})
    assert judge.ok("render", "a.py") == text


def test_own_snippets_work_like_the_kits(judge):
    judge.write(
        {
            "problems/.keep": "",
            "snippets/mine/_table.py": "import math\n_SIZE: int = 3\ndef _size(): return _SIZE + math.floor(0.5)\n",
            "snippets/mine/half.py": '''
                """Return half of n, modulo M. Range: any. Time: O(1)."""
                from __future__ import annotations
                import os.path
                from typing import Optional
                from snippets import inverse
                from ._table import _size
                _SIZE = 100

                def half(n: int, m: int = 11) -> Optional[int]:  # {{ M }}
                    # {% if target.cpython %}
                    return n * inverse(2, m) % m, _size(), _SIZE, os.path.basename("a/b")
                    # {% else %}
                    return "other"
                    # {% endif %}

                if __name__ == "__main__":
                    print("demo")
                ''',
            "a.py": "from snippets import half\nmath = os = 1\nprint(half(1))\n",
        }
    )
    assert run_alone(judge.ok("render", "a.py"), judge.folder) == "(6, 3, 100, 'b')\n"
    assert run_alone(judge.ok("render", "a.py", "--set", "M=7"), judge.folder).startswith("(4,")
    assert run_alone(judge.ok("render", "a.py", "--lang", "pypy"), judge.folder) == "other\n"
    assert "Return half of n" in judge.ok("snippet")


def test_an_own_snippet_hides_the_kits(judge):
    judge.write({"problems/.keep": "", "snippets/euclid/gcd.py": "def gcd(a, b): return 1\n"})
    assert judge.ok("snippet", "gcd") == "def gcd(a, b): return 1\n"


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (
            "\nfrom snippets import invrse",
            'a.py:1: unknown snippet "invrse"; did you mean "inverse"',
        ),
        ("from snippets.modulr.crt import crt", 'did you mean "modular/crt"'),
        ("from snippets.modular.crt import ctr", 'unknown name "ctr"; did you mean "crt"'),
        ("from snippets import ModInt", "for --lang cpp only"),
        ("import snippets\nprint(snippets)", "a.py:2: a submission is one file"),
        (
            "import snippets\nsnippets = 1",
            'a.py:2: "snippets" is also the module imported at a.py:1',
        ),
        ("from snippets import ping", "circle: a/ping -> a/pong -> a/ping"),
    ],
)
def test_refusals_name_the_place(judge, source, message):
    judge.write(
        {
            "problems/.keep": "",
            "snippets/a/ping.py": "from snippets import pong\ndef ping(): pong()\n",
            "snippets/a/pong.py": "from snippets import ping\ndef pong(): ping()\n",
            "a.py": source,
        }
    )
    assert message in judge.refusal("render", "a.py")


def test_a_syntax_error_is_the_solutions_fault(judge):
    judge.write({"a.py": "from snippets import gcd\nprint(\n"})
    done = judge("render", "a.py")
    assert (done.returncode, done.stdout) == (1, "")
    assert "a.py:2: SyntaxError" in done.stderr
