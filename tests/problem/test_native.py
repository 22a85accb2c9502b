"""Our own format: a folder, and every field of the problem that it must give."""

import codecs
import random
import zipfile
from pathlib import Path

import pytest

from judge.config import workspace
from judge.config.workspace import KIT_PROBLEMS
from judge.errors import UserError
from judge.problem import reading
from judge.problem.model import (
    Case,
    CaseStorage,
    Checking,
    Comparison,
    Problem,
    ProblemLimits,
    Programs,
    Refusal,
    Streams,
)
from judge.problem.scoring import Group, Leaf, Scoring
from judge.text import units
from tests.samples import ADD_PY, one_case


@pytest.fixture
def read(command):
    def run(text, **others):
        command.write({"problem.yaml": text} | others)
        return reading.read(Path(), "p", workspace.find())

    return run


def stating(keys, **fields):
    return Problem("p", Path(), stated=frozenset(keys.split()), **fields)


def comparing(key, **fields):
    return stating(key, checking=Checking(Comparison(**fields)))


def points(*groups):
    """Each group is a name, its points and its cases, and earns the share of its worst case."""
    members = [
        Group(name, tuple(map(Leaf, cases)), "min", worth, worth) for name, worth, cases in groups
    ]
    return Scoring(Group("", tuple(members), listed=False))


PROGRAM = Path("x.py")
AB = "cases: [{name: a1, input: 1}, {name: 'b[1]', input: 1}, {name: sample, input: 1}]\n"
AB_CASES = (Case("a1", b"1\n"), Case("b[1]", b"1\n"), Case("sample", b"1\n", sample=True))
NO_INTERACTOR = "problem.yaml:1: an interactive problem needs an interactor; judge new --with interactor starts one, and judge run lets you play its part"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", stating("")),
        ("title: ' Two   words '\nurl: ' u '", stating("title url", title="Two words", url="u")),
        ("site: BOJ", stating("site", site="boj")),
        ("site:", stating("site")),
        ("tags: gcd, number theory,, gcd", stating("tags", tags=("gcd", "number theory"))),
        ("tags: [a b, c]", stating("tags", tags=("a b", "c"))),
        ("vars: {M: 1_000, e: 0.5, s: 010, l: [1, [x]]}", stating("vars", variables={"M": 1000, "e": 0.5, "s": "010", "l": [1, ["x"]]})),
        ("time_limit: 1500 ms", stating("time_limit", limits=ProblemLimits(1.5, 1024, 64))),
        ("time_limit: 99", stating("time_limit", limits=ProblemLimits(99, 1024, 64))),
        ("time_limit: 100 s", stating("time_limit", limits=ProblemLimits(100, 1024, 64))),
        ("time_limit: 100", stating("time_limit", limits=ProblemLimits(100), notes=("problem.yaml:1: 100 means seconds; add a unit to be sure",))),
        ("memory_limit: 32 GB", stating("memory_limit", limits=ProblemLimits(2, 32768, 64))),
        ("memory_limit: 65536", stating("memory_limit", limits=ProblemLimits(2, 65536), notes=("problem.yaml:1: 65536 means MiB; add a unit to be sure",))),
        ("output_limit: 8", stating("output_limit", limits=ProblemLimits(2, 1024, 8))),
        ("compare: tokens", comparing("compare", mode="tokens")),
        ("tolerance: 1e-6", comparing("tolerance", absolute=1e-6, relative=1e-6)),
        ("tolerance: 0", comparing("tolerance", absolute=0, relative=0)),
        ("ignore_case: yes", comparing("ignore_case", ignore_case=True)),
        ("checker: x.py", stating("checker", checking=Checking(checker=PROGRAM))),
        ("checker: x.py\nprotocol: cms", stating("checker protocol", checking=Checking(checker=PROGRAM, protocol="cms"))),
        ("checker: x.py\ninteractor: x.py", stating("checker interactor", checking=Checking(checker=PROGRAM, interactor=PROGRAM))),
        ("interactor: x.py\nprotocol: kattis", stating("interactor protocol", checking=Checking(interactor=PROGRAM, protocol="kattis"))),
        ("validator: x.py\nprotocol: kattis", stating("validator protocol", checking=Checking(protocol="kattis"), programs=Programs(PROGRAM))),
        ("interactive: true", stating("interactive", refusal=Refusal(NO_INTERACTOR))),
        ("interactive: false", stating("interactive")),
        ("interactive: true\ninteractor: x.py", stating("interactive interactor", checking=Checking(interactor=PROGRAM))),
        ("input_file: a.in\noutput_file: a.out", stating("input_file output_file", streams=Streams("a.in", "a.out"))),
        ("output_file: a.out\ninput_file:", stating("input_file output_file", streams=Streams("", "a.out"))),
        ("full_data: true", stating("full_data", full_data=True)),
        (
            "cases: [{name: Sample-1, input: 1 2, output: 3}, {input: 4}, {output: ''}]",
            stating("cases", cases=(Case("Sample-1", b"1 2\n", b"3\n", True), Case("case-2", b"4\n"), Case("case-3", b"", b""))),
        ),
        (
            "cases: [{generate: big, seed: 7}, {input: 1}]",
            stating("cases", cases=(Case("case-1", generate="big", seed=7, home=Path()), Case("case-2", b"1\n")), full_data=True),
        ),
        (
            "cases: [{generate: big, output: 1}]\nfull_data: false",
            stating("cases full_data", cases=(Case("case-1", answer=b"1\n", generate="big", home=Path()),)),
        ),
        (
            AB + "groups: [{name: small, points: 0, cases: a*}, {points: 70, cases: ['b[1]', a1]}]",
            stating("cases groups", cases=AB_CASES, scoring=points(("small", 0, ["a1"]), ("group-2", 70, ["a1", "b[1]"]))),
        ),
        (
            AB + "groups: [{points: 5, cases: a1}]",
            stating("cases groups", cases=AB_CASES, scoring=points(("group-1", 5, ["a1"])), notes=("p: in no group, so worth no points: b[1]",)),
        ),
        (AB + "groups:", stating("cases groups", cases=AB_CASES, notes=("p: in no group, so worth no points: a1, b[1]",))),
    ],
    ids=lambda value: ascii(value)[:30] if isinstance(value, str) else "",
)  # fmt: skip
def test_each_key(read, text, expected):
    assert read(text, **{"x.py": ""}) == expected


@pytest.mark.parametrize(
    ("text", "files", "notes"),
    [
        ("", "checker.py", ['checker.py is not used; to use it, put "checker: checker.py" in problem.yaml']),
        ("", "Manager.cpp val", [
            'Manager.cpp is not used; to use it, put "interactor: Manager.cpp" in problem.yaml',
            'val is not used; to use it, put "validator: val" in problem.yaml',
        ]),
        ("", "grader.cpp", ["grader.cpp is not used: judge cannot link a grader with a solution"]),
        ("", "solution.py brute.cpp format.txt checker.txt checkerboard.py", []),
        ("checker: check.cpp", "check.cpp check", []),
        ("checker: x.py\ncompare: exact\ntolerance: 1", "x.py", ["p: compare and tolerance has no effect, as the checker decides"]),
        ("interactor: x.py\nignore_case: no", "x.py", ["p: ignore_case has no effect, as the interactor decides"]),
        ("protocol: cms", "", ["p: protocol has no effect, as there is no checker or interactor"]),
        ("", "tests/1.in", [".: not used, for lack of a partner: tests/1.in"]),
        ("cases: [{input: 1}]", "1.in 1.out", ["not used: 1.in; cases belong in cases/ or test/"]),
        ("input_file: sort.in\noutput_file: sort.out\ncases: [{input: 1}]", "sort.in sort.out", []),
    ],
)  # fmt: skip
def test_what_has_no_effect_is_named(read, text, files, notes):
    assert list(read(text, **dict.fromkeys(files.split(), "")).notes) == notes


@pytest.mark.parametrize(
    ("files", "cases", "folder"),
    [
        ("cases/1.in cases/1.out", [Case("1", "cases/1.in", "cases/1.out", own=True)], "cases"),
        ("test/1.in", [Case("1", "test/1.in", own=True)], "test"),
        ("test/1.in cases/2.in", [Case("2", "cases/2.in", own=True), Case("1", "test/1.in", own=True)], "cases"),
        ("cases/1.in 1.in 1.ans", [Case("1", "cases/1.in", own=True), Case("tests/1", "./1.in", "./1.ans")], "cases"),
    ],
)  # fmt: skip
def test_case_files_and_where_a_new_one_goes(read, files, cases, folder):
    problem = read("", **dict.fromkeys(files.split(), ""))
    assert problem == stating("", cases=tuple(cases), storage=CaseStorage(folder))


def test_a_zip_gives_the_cases_unless_some_lie_unpacked(read):
    with zipfile.ZipFile("data.zip", "w") as archive:
        archive.writestr("packed.in", "1")
        archive.writestr("packed.out", "2")
    (case,) = read("").cases
    assert (case.name, Path(case.input).read_text(), Path(case.answer).read_text()) == (
        "packed",
        "1",
        "2",
    )
    assert [case.name for case in read("", **{"1.in": "", "1.out": ""}).cases] == ["1"]


@pytest.fixture
def archive(command):
    """Write the problem `x/1` of an archive, and return a reader of the workspace's `x/1`."""
    command.write({"judge.yaml": "archives: [far]", "problems/x/1/solution.py": ""})

    def run(theirs, ours=None):
        command.write({f"far/x/1/{name}": text for name, text in theirs.items()})
        if ours is not None:
            command.write({"problems/x/1/problem.yaml": ours})
        return reading.read(command.folder / "problems/x/1", "x/1", workspace.find())

    return run


THEIRS = {
    "problem.yaml": "title: T\ntime_limit: 3\ninput_file: i\nvars: {a: 1}\nfull_data: true\ncases: [{input: 1}]"
}


def test_a_folder_with_an_archives_id_extends_it(archive, tmp_path):
    inherited = Problem(
        "x/1", tmp_path / "problems/x/1", "T", base=tmp_path / "far/x/1", limits=ProblemLimits(3),
        streams=Streams("i"), variables={"a": 1}, full_data=True, cases=(Case("case-1", b"1\n"),),
        stated=frozenset(("title", "time_limit", "input_file", "vars", "full_data", "cases")),
    )  # fmt: skip
    assert archive(THEIRS) == inherited
    assert archive(THEIRS, "") == Problem("x/1", inherited.folder)
    assert archive(
        THEIRS, "extends: x/1\ntime_limit: 4\nvars: {b: 2}\ncases: [{input: 2}]"
    ) == inherited._replace(
        limits=ProblemLimits(4),
        variables={"a": 1, "b": 2},
        cases=(Case("case-1", b"1\n"), Case("case-2", b"2\n")),
        stated=inherited.stated | {"extends"},
    )


@pytest.mark.parametrize(
    ("theirs", "ours", "is_refused"),
    [
        ({"metadata.yaml": "isSpecialJudge: true", "correct.py": "", "sample_1.in": "1"}, "title: a", True),
        ({"metadata.yaml": "isSpecialJudge: true", "correct.py": "", "sample_1.in": "1"}, "tolerance: 1e-6", False),
        ({"problem.yaml": "interactive: true"}, "tolerance: 1e-6", True),
    ],
)  # fmt: skip
def test_a_comparison_lifts_only_the_refusal_for_lack_of_a_checker(
    archive, theirs, ours, is_refused
):
    assert bool(archive(theirs, f"extends: x/1\n{ours}").refusal) == is_refused


def test_a_problem_of_the_kit_needs_no_folder_in_the_workspace(command):
    problem = reading.read(command.folder / "missing", "boj/6064", workspace.find())
    assert problem.base == KIT_PROBLEMS / "boj/6064" and problem.cases


def test_a_problem_cannot_extend_itself(archive, tmp_path):
    with pytest.raises(UserError, match='unknown problem in the kit "x/1"'):
        archive({"problem.yaml": "extends: x/1"})


def test_problem_yml_is_not_passed_over(command):
    command.write({"problem.yml": "time_limit: 1"})
    with pytest.raises(UserError, match=r"problem\.yml: rename it to problem\.yaml"):
        reading.read(Path(), "p", workspace.find())


@pytest.mark.parametrize(
    "text", ["010", "1.50", "NO", "1e9", "12:30", "null", "~", "0x1F", "2026-01-01"]
)
def test_case_text_stays_as_typed(read, text):
    (case,) = read(f"cases:\n  - input: {text}\n    output: {text}\n").cases
    assert case.input == case.answer == text.encode() + b"\n"


@pytest.mark.parametrize(
    ("text", "seconds"),
    [("2", 2), ("1500 ms", 1.5), ("1,5 s", 1.5), ("2 초", 2), ("1.5s", 1.5), (".5 Seconds", 0.5), ("2,000 ms", 2), ("0,250", 0.25)],
)  # fmt: skip
def test_times(text, seconds):
    assert units.parse(text, units.SECONDS) == seconds


@pytest.mark.parametrize(
    ("text", "size"),
    [("256MB", 256), ("1 GB", 1024), ("1,024 MB", 1024), ("65536 KB", 64), ("1,5 GiB", 1536)],
)
def test_sizes(text, size):
    assert units.parse(text, units.MEBIBYTES) == size


@pytest.mark.process
@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("cp949"),
        lambda text: text.replace("\n", "\r\n").rstrip().encode(),
    ],
)
def test_files_as_people_save_them(command, save):
    problem = "Title: 카잉 달력\nTime Limit: 2 초\nmemory-limit: 256MB\ncompare: exact\ncases:\n- input: |\n    a\n  output: |\n    b'a\\n'\n"
    files = {
        "problem.yaml": problem,
        "solution.py": "# 한글 주석\nimport sys\nfrom snippets import gcd\nprint(sys.stdin.buffer.read())\n",
        "cases/1.in": "가나\n2\n",
        "cases/1.ans": f"{'가나'.encode() + bytes([10, 50, 10])}\n",
        "judge.yaml": "Time Factor: 1,5\n",
    }
    command.write({name: save(text) for name, text in files.items()})
    result = command.result("--no-record")
    assert (result["time_limit"], result["memory_limit"]) == (3, 256)
    assert [case["verdict"] for case in result["cases"]] == ["AC", "AC"]
    assert "카잉 달력" in command.ok("show") and "# 한글 주석\n" in command.ok("render")


def test_a_declared_encoding_is_honoured_and_rewritten(command):
    command.write({"a.py": "# coding: cp1251\nprint('да')\n".encode("cp1251")})
    assert command.ok("render", "a.py") == "# coding: utf-8\nprint('да')\n"


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title: a\ntimelimt: 1", ':2: unknown key "timelimt"; did you mean "time_limit"?'),
        ("cases:\n- input: 1\n  ouput: 2", ':3: unknown key "ouput"; did you mean "output"?'),
        ("title: a\n\ntitle: b", ':3: repeated key "title"; it is also on line 1'),
        ("time_limit: 1\nTime Limit: 2", ':2: repeated key "Time Limit"'),
        ("cases:\n\t- input: 1", ":2: a tab in the indentation"),
        ("cases:\n  - input: |\n\t1", ":3: a tab in the indentation"),
        ("title:\xa0a\nurl: b", ":1: the blank '\\xa0'"),
        ("title: [a", "broken YAML"),
        ("title: a\x00", ":1: YAML cannot hold"),
        ("- a", ':1: the file must consist of "key: value" lines'),
        ("time_limit: fast", ':1: time_limit: cannot read "fast"'),
        ("time_limit: 0", "more than zero"),
        ("time_limit: nan", "cannot read"),
        ("time_limit: 1,500", "ambiguous; write 1.500 or 1500"),
        ("compare: token", 'did you mean "tokens"?'),
        ("site: bojj", 'did you mean "boj"?'),
        ("checker: nowhere.py", ':1: there is no checker file "nowhere.py"'),
        ("extends: boj/6046", 'did you mean "boj/6064"?'),
        (
            "cases:\n- input: 1\n    2\n  output: 3",
            ":2: YAML would join these lines into one",
        ),
        ("cases:\n- {input: 1, output: [3]}", "output must be text"),
        ("cases:\n- input: 1\n  output: !x 3", ':3: "!x" is read as a YAML tag'),
        ("cases:\n- {name: a, input: 1}\n- {name: a, input: 2}", ':3: repeated case name "a"'),
        ("cases:\n- {input: 1, generate: f}", "not both"),
        ("cases:\n- {input: 1, seed: 2}", ':2: "seed" needs "generate"'),
        ("cases:\n- {name: a}", ':2: a case needs "input" or "generate"'),
        ("cases:\n- {generate: gen.py}", ":2: generate must name a function"),
        ("validator:", ':1: there is no validator file ""'),
        ("input_file: a/b", ":1: input_file must be a file's name with no folder"),
        ("interactor: problem.yaml\ninput_file: a", ":2: input_file and an interactor exclude"),
        ("interactor: problem.yaml\noutput_file: a", ":2: output_file and an interactor exclude"),
        ("interactor: problem.yaml\nprotocol: kattis\nchecker: problem.yaml", ":3: in the Kattis"),
        ("protocol: cms\ninteractor: problem.yaml", ":2: judge does not run CMS' communication"),
        (AB + "groups: [{cases: a1}]", ':2: a group needs "points" and "cases"'),
        (AB + "groups: [{points: 1}]", ':2: a group needs "points" and "cases"'),
        (AB + "groups: [{points: 1, cases: []}]", ':2: a group needs "points" and "cases"'),
        (AB + "groups: [{points: 1, cases: [a1, c*]}]", ':2: unknown case "c*"'),
        (
            AB + "groups:\n" + "- {name: g, points: 1, cases: a1}\n" * 2,
            ':4: repeated group name "g"',
        ),
        ("title: a\n---\ntitle: b", ":3: a second YAML document"),
        ("cases:\n- output: Case #1: 5", ':2: YAML would drop "#1: 5" as a comment'),
        ("cases:\n- output: # . #", ":2: YAML would drop"),
        ("cases:\n- output: |\n      #\n     ##\n    ###", ":2: YAML would drop line 4"),
        ("cases:\n- output: |\n  #.#\n  #..", ":2: YAML would drop line 3"),
        (
            "cases:\n- output: |\n      *\n     ***",
            ":4: indented less than the text's first line; write |2",
        ),
        ("a: &a [*a]", "names no finished anchor"),
        (BOMB, "once aliases are expanded"),
        ("a: " + "[" * 100_000, "nest"),  # some versions of libyaml have a limit of their own
        ("- " * 100_000, "nested more than 32 levels"),
        ("a: [" + "1," * 300_000 + "]", "more than 100,000 values"),
        ("#" * (9 << 20), "larger than 8 MiB"),
        ("title: Bézout".encode("cp1252"), ":1: this text is not UTF-8"),
        ("title: Задача о рюкзаке".encode("cp1251"), ":1: this text is not UTF-8"),  # noqa: RUF001
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_bad_yaml_gets_the_line_and_the_cause(read, text, message):
    with pytest.raises(UserError) as error:
        read(text)
    assert str(error.value).startswith("problem.yaml") and message in str(error.value)


def test_real_comments_and_indented_text_are_fine(read):
    text = "cases:\n- input: 3  # three\n  output: |2\n     #\n    ##\n  # the end\n#####\n"
    (case,) = read(text).cases
    assert (case.input, case.answer) == (b"3\n", b" #\n##\n")


def test_anchors_and_merges_work(read):
    cases = read("cases:\n- &one {input: &text 1, output: 2}\n- {<<: *one, output: *text}").cases
    assert [(case.input, case.answer) for case in cases] == [(b"1\n", b"2\n"), (b"1\n", b"1\n")]


def test_case_files_follow_the_yaml_in_natural_order(read):
    names = ("test/sample-10.in", "test/sample-2.in", "test/a.in", "cases/only.in", "cases/x/1.in")
    cases = read(one_case(), **dict.fromkeys(names, "")).cases
    assert [case.name for case in cases] == [
        "only",
        "cases/only",
        "x/1",
        "sample-2",
        "sample-10",
        "a",
    ]


def test_an_answer_without_an_input_is_an_error(read):
    with pytest.raises(UserError, match=r"cases/2\.out: an answer with no input; add 2\.in"):
        read("", **{"cases/1.in": "", "cases/2.out": ""})


@pytest.mark.process
def test_no_case_is_an_error_and_no_answer_proves_nothing(command):
    command.write({"problem.yaml": "title: a", "solution.py": "print('shown')"})
    assert "no cases" in command.refusal("test")
    command.write({"cases/1.in": ""})
    assert command.json("test")["verdict"] == "DONE" and "1 | shown" in command.ok("test")


@pytest.mark.process
def test_generated_cases_follow_their_generator_and_reference(command):
    generator = "from sizes import MOST\ndef big(rng):\n    print('noise')\n    return f'{rng.randint(1, MOST)} 1'"
    problem = "cases:\n- {generate: big, seed: 1}\n- {generate: big, seed: 2}"
    command.write({"problem.yaml": problem, "generator.py": generator, "sizes.py": "MOST = 1000"})
    command.write({"reference.py": ADD_PY, "solution.py": "print(0)"})

    def answers():
        return [case["reason"].split()[3] for case in command.result()["cases"]]

    assert answers() == [f"{random.Random(seed).randint(1, 1000) + 1}," for seed in (1, 2)]
    command.write({"sizes.py": "MOST = 1"})
    assert answers() == ["2,", "2,"]
    command.write({"reference.py": "print(5)"})
    assert answers() == ["5,", "5,"]
    for name, cause in (("reference.py", "reference.py:1"), ("generator.py", "generator.py:1")):
        command.write({name: "1 / 0"})
        result = command.result()
        assert result["verdict"] == "JE" and cause in result["reason"]


@pytest.mark.process
def test_uva_wants_a_final_newline(command):
    command.write({"problem.yaml": one_case(site="uva"), "solution.py": "print('ok', end='')"})
    assert "end in a newline" in command.result()["reason"]
