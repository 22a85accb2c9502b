"""Waits on a large archive of problems, in CPU time.

The archive is a stand-in with the shape of testcase-ac. Its testlib.h stands in too: like the real
one, it defines many functions that a generator never calls.
"""

import resource

from tests.benchmarks.loop import CPP, edit
from tests.benchmarks.pairs import timed
from tests.benchmarks.waits.releases import compare

PROBLEMS = 7000
METADATA = """title: "Problem {0}"
externalLink: "https://www.acmicpc.net/problem/{0}"
timeLimitMs: 2000
memoryLimitMb: 128
isSpecialJudge: false
"""
HEADERS = "algorithm cmath fstream functional iostream iterator map set sstream string vector"
# The count of these makes the stand-in take about as long to compile as testlib.h 0.9.45 does.
ROUTINES = 240
ROUTINE = """struct Item{0} {{ std::string name; long long value; }};
std::string describe{0}(const std::string& text, long long value) {{
    std::ostringstream out;
    out << text + " is " + std::to_string(value) << {0};
    return value < 0 ? "no " + out.str() : out.str();
}}
"""
CONTAINERS = """std::string listed{0}(const std::string& text) {{
    std::map<std::string, std::vector<Item{0}>> items;
    items[text].push_back({{describe{0}(text, 1), 1}});
    return items.begin()->second[0].name;
}}
"""
GENERATOR = """#include "testlib.h"
int main(int, char** words) {
    std::cout << words[1] << " " << (listed0(words[1]) + listed30(words[1])).size() << "\\n";
}
"""


def cpu_time(folder, command):
    def used():
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = used()
    timed(folder, command)
    return used() - before


def write_archive(folder, count):
    """Write the archive, and a workspace for each release, as their histories differ in format."""
    testlib = "#pragma once\n" + "".join(f"#include <{name}>\n" for name in HEADERS.split())
    testlib += "".join(map(ROUTINE.format, range(ROUTINES)))
    testlib += "".join(map(CONTAINERS.format, range(0, ROUTINES, 30)))
    files = {"archive/third_party/testlib/testlib.h": testlib}
    for number in range(1000, 1000 + count):
        problem = f"archive/testcase/boj/{number}"
        files[f"{problem}/metadata.yaml"] = METADATA.format(number)
        files[f"{problem}/correct.cpp"] = CPP
        files[f"{problem}/generator_small.cpp"] = GENERATOR
        files[f"{problem}/validator.cpp"] = "int main() {}\n"
        files[f"{problem}/sample_1.in"] = "1 2\n"
        files[f"{problem}/sample_1.out"] = "3\n"
        files[f"{problem}/additional_1.in"] = "3 4\n"
    for name in ("now", "earlier"):
        files[f"{name}/judge.yaml"] = "archives: [../archive]\n"
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def archive_search(folder, releases):
    write_archive(folder, PROBLEMS)

    def first(release):
        release.forget()
        return cpu_time(folder / release.home.name, release.judge("list", "1234"))

    name = f"the first `judge list WORD`, over {PROBLEMS:,} problems (CPU)"
    yield name, compare(first, releases, 2, warm_up=0)


def archive_verdict(folder, releases):
    """The first verdict starts from an empty cache, and includes compiling the solution."""
    write_archive(folder, 1)

    def judged(release):
        workspace = folder / release.home.name
        edit(workspace / "solution.cpp", CPP)
        return cpu_time(workspace, release.judge("test", "boj/1000", "solution.cpp"))

    seconds = {release: [] for release in releases}

    def first(release):
        release.forget()
        taken = judged(release)
        seconds[release].append(judged(release))
        return taken

    yield "a first verdict from an archive (CPU)", compare(first, releases, 2, warm_up=0)
    yield "the next, after an edit (CPU, without the background's)", tuple(seconds.values())


WORK = [archive_search, archive_verdict]
