import shutil
import time

import pytest

from judge.execute import background
from judge.storage import cache
from tests.samples import one_case
from tests.toolchains import need

PRINT = "#include <cstdio>\nint main() { puts(WORD); }\n"


@pytest.fixture
def own_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return tmp_path / "cache/bezout"


@pytest.fixture
def compiles(command):
    """Put a g++ in judge.yaml that logs its arguments; return a reader of that log.

    Its bits/stdc++.h is a small one, as the real one takes seconds to compile.
    """
    command.write({"system/bits/stdc++.h": "#include <cassert>\n#include <cstdio>\n"})
    script = f'#!/bin/sh\necho "$@" >> "{command.folder}/log"\nexec {need("g++")} -isystem "{command.folder}/system" "$@"\n'
    settings = f"languages: {{cpp: {{compile: '{command.folder}/g++ {{source}} -o {{program}}'}}}}"
    command.write({"g++": script, "log": "", "judge.yaml": settings, "problem.yaml": one_case()})
    (command.folder / "g++").chmod(0o755)
    return lambda: (command.folder / "log").read_text().splitlines()


@pytest.mark.process
def test_a_build_is_reused_until_anything_that_shapes_it_changes(command, compiles, own_cache):
    def verdict_and_builds(files):
        command.write(files)
        return command.result()["verdict"], sum("c++-header" not in line for line in compiles())

    source = '#include "word.h"\n' + PRINT
    assert verdict_and_builds({"solution.cpp": source, "word.h": '#define WORD "ok"'}) == ("AC", 1)
    assert verdict_and_builds({}) == ("AC", 1)
    assert verdict_and_builds({"word.h": '#define WORD "no"'}) == ("WA", 2)
    assert verdict_and_builds({"solution.cpp": source + "oops"}) == ("CE", 3)
    assert verdict_and_builds({"solution.cpp": source}) == ("WA", 3)
    assert verdict_and_builds({"g++": (command.folder / "g++").read_text() + "\n"}) == ("WA", 4)
    settings = (command.folder / "judge.yaml").read_text()
    flags = settings.replace(" -o", f" -I{command.folder}/lib -o")
    assert verdict_and_builds({"judge.yaml": flags.replace(" -o", " -O1 -o")}) == ("WA", 5)
    library = {"solution.cpp": "#include <far.h>\n" + PRINT, "lib/far.h": '#define WORD "no"'}
    assert verdict_and_builds(library) == ("WA", 5)  # pasted in, it is the same text
    assert verdict_and_builds({"lib/far.h": '#define WORD "ok"'}) == ("AC", 6)
    assert verdict_and_builds({}) == ("AC", 6)
    for path in filter(lambda path: path.is_file(), own_cache.rglob("*")):
        path.write_bytes(b"")
    assert verdict_and_builds({}) == ("AC", 7)
    shutil.rmtree(own_cache)
    own_cache.write_text("not a folder")
    assert verdict_and_builds({}) == ("AC", 8)


@pytest.mark.process
def test_no_command_waits_for_a_prelude_and_it_is_built_once(command, compiles, own_cache):
    gate = command.folder / "gate"
    held = f'case "$*" in *c++-header*) for n in $(seq 600); do [ -e "{gate}" ] || sleep 0.1; done;; esac'
    script = (command.folder / "g++").read_text()
    command.write({"g++": script.replace("exec ", f"{held}\nexec ")})

    def uses_prelude(number):
        command.write({"solution.cpp": PRINT.replace("WORD", '"ok"') + f"int n = {number};"})
        assert command.result()["verdict"] == "AC"
        return any("-include" in line for line in compiles())

    assert [uses_prelude(number) for number in range(3)] == [False] * 3
    gate.touch()
    deadline = time.monotonic() + 60
    while not list(own_cache.glob("entries/[!.]*/prelude.h.gch")):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    assert uses_prelude(3)
    assert sum("c++-header" in line for line in compiles()) == 1


@pytest.mark.process
def test_the_precompiled_header_changes_nothing(command, compiles, own_cache, monkeypatch):
    monkeypatch.setattr(background, "start", background.precompile)

    def build(top, body):
        command.write({"solution.cpp": f"{top}\nint main() {{ {body} }}"})
        return command.result()["verdict"], "-include" in compiles()[-1]

    everything = "#include <bits/stdc++.h>"
    assert build(everything, 'puts("ok");') == ("AC", False) and len(compiles()) == 1
    assert build(everything, 'puts("no");')[0] == "WA" and "c++-header" in compiles()[-1]
    assert build(f"// a\n/* b */\n{everything}\n{everything}", 'puts("ok");') == ("AC", True)
    assert build(everything, "assert(0);") == ("RE", True)
    assert build(f"#define NDEBUG\n{everything}", 'assert(0); puts("ok");') == ("AC", False)
    for opening, body in [
        ("#define NDEBUG\n#include <cassert>\n#include <cstdio>", "assert(0);"),
        ('#pragma GCC optimize("O3")\n#include <cstdio>', "static_assert(__LINE__ == 3);"),
        (
            "#include <cstdio>\n#define puts oops\n#include <climits>\n#undef puts",
            "static_assert(__LINE__ == 5);",
        ),
    ]:
        runs = [build(opening, f'{body} puts("ok"); return {n} - {n};') for n in range(3)]
        assert (runs[0], runs[2]) == (("AC", False), ("AC", True)), opening
    tuned = '#pragma GCC optimize("O3")\n#include <cstdio>'  # its prelude is ready by now
    assert not build(tuned, '\n#ifdef __OPTIMIZE__\nputs("tuned");\n#endif\n')[1]
    assert build("#include <cstdio>", "std::vector<int> v;")[0] == "CE"
    assert build(f"// \\\n{everything}\n#include <cstdio>", "std::vector<int> v;") == ("CE", False)


def test_the_cache_keeps_the_recent_within_its_cap(own_cache, monkeypatch):
    monkeypatch.setattr(cache, "SIZE_CAP", 1 << 20)
    for number in range(60):
        cache.write(bytes(100_000), number)
        assert sum(path.stat().st_size for path in own_cache.glob("entries/*")) <= 1 << 20
    assert cache.read(59) and not cache.read(0)
