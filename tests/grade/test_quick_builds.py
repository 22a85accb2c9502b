"""An archive's C++ programs are built with less, and plainly where that fails."""

import pytest

from judge.errors import JuryError
from judge.execute.compiler import headers_read
from judge.grade import quick_builds
from judge.grade.jury import BuildRequest
from judge.grade.programs import CompileError
from judge.problem.model import Programs
from tests.juries import LIMITS
from tests.toolchains import need

QUICK = Programs(quick_builds=True)
ALL = "#include <bits/stdc++.h>\n"


@pytest.fixture
def tries(jury_of, tmp_path, monkeypatch):
    """`tries(text, ...)` tells how each build was tried: with which libraries, and last flag."""
    monkeypatch.setattr(quick_builds.toolchain, "is_gcc", lambda tool: True)

    def run(text, optimised=True, name="a.cpp", fails=False):
        submission = jury_of({name: f"{text}// {tmp_path}\n"}).render(tmp_path / name, optimised)
        tried = []

        def plainly(source):
            tried.append((*source.borrowed, *source.target.language.flags[-1:]))
            if fails and source != submission:
                raise CompileError("")

        quick_builds.build(submission, optimised, plainly)
        return tried

    return run


@pytest.mark.parametrize(
    ("text", "optimised", "name", "expected"),
    [
        (ALL, True, "a.cpp", ("bits",)),
        (ALL, False, "a.cpp", ("bits", "-fwhole-program")),
        (ALL + "#define int long\n", True, "a.cpp", ("bits",)),
        (ALL + "#define int long\n#include <random>\n", True, "a.cpp", ()),
        ("", False, "a.c", ()),
    ],
)
def test_what_is_left_out(tries, text, optimised, name, expected):
    assert tries(text, optimised, name) == [expected]


def test_a_quick_build_that_failed_is_not_tried_again(tries):
    assert tries(ALL, False, fails=True) == [("bits", "-fwhole-program"), ("-O0",)]
    assert tries(ALL, False, fails=True) == [("-O0",)]


@pytest.mark.process
@pytest.mark.parametrize(
    ("value", "is_quick"),
    [("std::string(7, 'a').size()", True), ("std::valarray<int>(7).size()", False)],
)
def test_a_program_gets_the_headers_that_it_needs(jury_of, tmp_path, value, is_quick):
    if not quick_builds.toolchain.is_gcc(need("g++")):
        pytest.skip("only g++ has quick builds")
    text = f"{ALL}int main() {{ std::cout << {value}; }}\n"
    jury = jury_of({"a.cpp": text}, programs=QUICK._replace(dialect=11))
    built = jury.program(BuildRequest(tmp_path / "a.cpp", optimised=False))
    assert built.output(jury.builder.pool.worker(), LIMITS).read_text() == "7"
    read = headers_read(built.folder, built.submission.borrowed)
    assert any(name.endswith("regex") for name in read) != is_quick


@pytest.mark.process
def test_a_program_that_does_not_compile_is_named(jury_of, tmp_path):
    need("g++")
    jury = jury_of({"a.cpp": "int main() { return x; }\n"}, programs=QUICK)
    with pytest.raises(JuryError, match=r"a\.cpp does not compile: .*x"):
        jury.program(BuildRequest(tmp_path / "a.cpp", optimised=False))
