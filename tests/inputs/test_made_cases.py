"""Cases that a problem's own programs make, the solutions that it trusts, and its validator."""

from pathlib import Path

import pytest

from judge.errors import JuryError, UserError
from judge.execute.launcher import Limits
from judge.grade.checker import Checker
from judge.grade.jury import BuildRequest
from judge.inputs import trusted, validator
from judge.inputs.made_cases import Work
from judge.problem.model import Case, Checking, Problem, Programs
from tests.juries import LIMITS

DOUBLE = "read n; echo $((2 * n))"
SAMPLE = Case("s", b"1\n", b"2\n", sample=True)
SPIN = "i=0; while [ $i -lt 9000000 ]; do i=$((i + 1)); done"


def made(jury, case):
    """Return the input and the answer of the completed case."""
    (case,) = Work([case], jury, LIMITS).complete(None)
    parts = (case.input, case.answer)
    return tuple(Path(each).read_bytes() if isinstance(each, str) else each for each in parts)


@pytest.mark.process
class TestMadeCases:
    @pytest.fixture
    def jury(self, jury_of, tmp_path):
        files = {"gen.sh": "echo $1; echo 7 > 01; ln -s 01 link", "main.sh": DOUBLE}
        return jury_of(files, programs=Programs(solutions=(tmp_path / "main.sh",)))

    @pytest.fixture
    def generated(self, tmp_path):
        return Case("a", command=(str(tmp_path / "gen.sh"), "3"))

    def test_only_what_a_case_lacks_is_made(self, jury, generated):
        assert made(jury, Case("a", b"4\n", b"x")) == (b"4\n", b"x")
        assert made(jury, Case("a", b"4\n")) == (b"4\n", b"8\n")
        assert made(jury, Case("a", b"5\n")) == (b"5\n", b"10\n")
        assert made(jury, Case("a", b"4\n", own=True)) == (b"4\n", None)
        assert made(jury, generated._replace(answer=b"x")) == (b"3\n", b"x")
        assert made(jury, generated._replace(own=True)) == (b"3\n", b"6\n")
        assert made(jury, generated._replace(command_writes=("1", "01"))) == (b"7\n", b"14\n")

    def test_a_generator_may_write_the_answer_too(self, jury_of, generated):
        jury = jury_of({"gen.sh": "echo $1; echo its own >&2"})
        assert made(jury, generated._replace(command_answers=True)) == (b"3\n", b"its own\n")

    @pytest.mark.parametrize("name", ["2", "link"])
    def test_a_generator_that_writes_no_such_file(self, jury, generated, name):
        with pytest.raises(JuryError, match=f"gen.sh wrote no file named {name}, on case a"):
            made(jury, generated._replace(command_writes=(name,)))

    @pytest.mark.parametrize("changed", ["gen.sh", "main.sh"])
    def test_a_case_is_kept_until_a_program_changes(self, jury, generated, tmp_path, changed, said):
        made(jury, generated._replace(seed=hash(tmp_path)))
        assert said == [
            "making the cases",
            "building main.sh",
            "building gen.sh",
            "making the cases: 1 of 1",
        ]
        again = [generated._replace(seed=hash(tmp_path))]
        assert Work(again, jury, LIMITS).requests == []
        (tmp_path / changed).write_text("echo 0")
        assert Work(again, jury, LIMITS).requests == [
            BuildRequest(tmp_path / "main.sh"),
            BuildRequest(tmp_path / "gen.sh", optimised=False),
        ]

    def test_a_changed_input_file_gets_a_new_answer(self, jury, tmp_path):
        for text, answer in [("1\n", b"2\n"), ("21\n", b"42\n")]:
            (tmp_path / "in").write_text(text)
            assert made(jury, Case("a", str(tmp_path / "in")))[1] == answer

    def test_a_failing_solution_is_named_with_its_case(self, jury, tmp_path):
        (tmp_path / "main.sh").write_text("exit 3")
        with pytest.raises(JuryError, match=r"main\.sh failed: exit status 3, on case a"):
            made(jury, Case("a", b"1\n"))

    def test_our_own_generator_and_reference(self, jury_of, tmp_path):
        case = Case("a", generate="big", home=tmp_path)
        with pytest.raises(UserError, match=r"needs generator\.py"):
            made(jury_of({}), case)
        jury = jury_of({"generator.py": "def big(rng):\n    return '9\\n'"})
        with pytest.raises(UserError, match="need reference"):
            made(jury, case)
        interactive = Checking(checker=Path("c.sh"), interactor=Path("i.sh"))
        assert made(jury_of({}, checking=interactive), case) == (b"9\n", None)
        assert made(jury_of({"reference.sh": DOUBLE}), case) == (b"9\n", b"18\n")

    def test_an_interactive_problems_answer_is_a_log_for_the_checker(self, jury, jury_of, tmp_path):
        def answer(ending, checker=tmp_path / "c.sh"):
            checking = Checking(checker=checker, interactor=tmp_path / "i.sh")
            files = {"i.sh": f'cat "$1"; read reply; {ending}'}
            programs = jury.problem.programs
            cases = (SAMPLE._replace(answer=b"no output"),)
            interactive = jury_of(files, checking=checking, programs=programs, cases=cases)
            return made(interactive, Case("a", b"4\n"))[1]

        assert answer('echo "got $reply" > "$2"') == b"got 8\n"
        assert answer('echo "$reply" > "$2"') == b"8\n"
        assert answer("", checker=None) is None
        with pytest.raises(JuryError, match=r"main\.sh failed: no, on case a"):
            answer("echo no >&2; exit 1")


@pytest.mark.parametrize(
    ("cases", "names"),
    [
        ([Case("a"), Case("b", sample=True), Case("c", sample=True, generate="f")], "b"),
        ([Case(name) for name in "abcdef"], "abcde"),
        ([Case("a", bytes(1 << 14)), Case("b", bytes(16383)), Case("c", command=("g",))], "b"),
        ([Case("x/stress-1"), Case("stress-2")], ""),
    ],
)  # fmt: skip
def test_the_samples_are_the_marked_cases_or_else_small_ones(cases, names):
    problem = Problem("p", Path(), cases=tuple(cases))
    assert [case.name for case in trusted.samples(problem)] == list(names)


@pytest.mark.process
class TestTrustedSolutions:
    def sound(self, jury, *names, checker=None):
        notes = []
        paths = [jury.problem.folder / name for name in names]
        return trusted.first_sound(paths, jury, checker, notes).submission.shown, notes

    def test_candidates(self, jury_of, tmp_path):
        programs = Programs(solutions=(tmp_path / "a.sh", tmp_path / "b.sh"))
        jury = jury_of({"brute.sh": "", "reference.sh": ""}, programs=programs)
        brute = ("brute", (tmp_path / "brute.sh",))
        reference = ("reference", (tmp_path / "reference.sh",))
        packaged = ("reference", programs.solutions)
        assert trusted.candidates(jury, None) == [brute, reference, packaged]
        assert trusted.candidates(jury, Path("reference.sh")) == [brute, packaged]

    def test_the_first_that_passes_the_samples_is_taken(self, jury_of):
        files = {"wrong.sh": "echo 3", "crash.sh": "exit 3", "right.sh": DOUBLE}
        jury = jury_of(files, cases=(SAMPLE, Case("open", sample=True)))
        assert self.sound(jury, *files) == ("right.sh", [])
        with pytest.raises(JuryError, match=r"wrong\.sh is wrong on s \(.*cannot be trusted"):
            self.sound(jury, "wrong.sh", "crash.sh")
        with pytest.raises(JuryError, match=r"crash\.sh failed: exit status 3, on s; its answers"):
            self.sound(jury, "crash.sh")

    def test_it_is_tried_again_only_after_a_change(self, jury_of, tmp_path):
        script = f"echo run >> {tmp_path}/.git/count; {DOUBLE}"
        sample = SAMPLE._replace(answer=str(tmp_path / "s.ans"))
        files = {"a.sh": script, "s.ans": "2", ".git/count": ""}
        for _ in range(2):
            self.sound(jury_of(files, cases=(sample,)), "a.sh")
            files = {}
        assert (tmp_path / ".git/count").read_text() == "run\n"
        with pytest.raises(JuryError):
            self.sound(jury_of({"s.ans": "33"}, cases=(sample,)), "a.sh")

    @pytest.mark.parametrize(
        ("inputs", "notes"),
        [([b"5\n"], ["a.sh is too slow for the samples, so it is unchecked"]), ([b"5\n", b"1\n"], [])],
    )  # fmt: skip
    def test_one_that_is_too_slow_is_taken_unchecked(self, jury_of, monkeypatch, inputs, notes):
        monkeypatch.setattr(trusted, "_ON_A_SAMPLE", Limits(0.1, 256, 8))
        cases = tuple(SAMPLE._replace(input=each) for each in inputs)
        jury = jury_of({"a.sh": f"read n; [ $n = 1 ] || {{ {SPIN}; }}; echo 2"}, cases=cases)
        assert self.sound(jury, "a.sh") == ("a.sh", notes)

    @pytest.mark.parametrize(
        ("script", "is_sound"),
        [
            ("exit 0", True),
            ("exit 1", False),
            ("echo points 0.5 >&2; exit 7", True),
            ("echo points 0 >&2; exit 7", False),
        ],
    )
    def test_a_checker_judges_it(self, jury_of, tmp_path, script, is_sound):
        jury = jury_of({"a.sh": "echo 3", "c.sh": script}, cases=(SAMPLE,))
        checker = Checker(jury.program(BuildRequest(tmp_path / "c.sh")), Checking(), LIMITS)
        if is_sound:
            assert self.sound(jury, "a.sh", checker=checker) == ("a.sh", [])
        else:
            with pytest.raises(JuryError, match="is wrong on s"):
                self.sound(jury, "a.sh", checker=checker)

    @pytest.mark.parametrize(
        ("name", "text", "is_used"),
        [
            ("a.sh", "# import data", True),
            ("a.sh", "# from data", True),
            ("a.sh", "cat data.txt", True),
            ("a.sh", "echo data", False),
            ("", "", True),
        ],
    )
    def test_a_mark_changes_with_the_files_that_a_program_names(
        self, jury_of, tmp_path, name, text, is_used
    ):
        jury = jury_of({"v/a.sh": text, "v/data.txt": "1"})
        before = trusted.mark(tmp_path / "v" / name, jury)
        (tmp_path / "v/data.txt").write_text("22")
        assert (trusted.mark(tmp_path / "v" / name, jury) != before) == is_used


@pytest.mark.process
class TestValidator:
    def of(self, jury_of, script, flags=(), **fields):
        programs = Programs(validator=Path("v.sh").absolute(), validator_flags=flags)
        jury = jury_of({"v.sh": script}, programs=programs, **fields)
        made = validator.Validator(jury, LIMITS._replace(cpu=0.1))
        return lambda text: made.fault(jury.builder.pool.worker(), text)

    @pytest.mark.parametrize(
        ("script", "protocol", "fault"),
        [
            ("exit 0", "testlib", ""),
            ("exit 42", "kattis", ""),
            ("exit 0", "kattis", "exit status 0"),
            ("echo out; exit 1", "testlib", "out"),
            ("echo out; echo first >&2; cat >&2; exit 3", "testlib", "given"),
        ],
    )
    def test_faults(self, jury_of, script, protocol, fault):
        assert self.of(jury_of, script, checking=Checking(protocol=protocol))(b"given") == fault

    def test_an_input_is_legal_under_any_groups_flags(self, jury_of):
        fault = self.of(jury_of, "read n; [ $n = $1 ]", flags=(("1",), ("2",)))
        assert [fault(text) for text in (b"1\n", b"2\n", b"3\n")] == ["", "", "exit status 1"]

    def test_it_must_accept_some_sample(self, jury_of):
        cases = (SAMPLE, Case("t", b"2\n", sample=True))
        assert self.of(jury_of, "grep -q 2", cases=cases)(b"2\n") == ""
        with pytest.raises(JuryError, match=r"v\.sh refuses s \(exit status 42\); .* with 0"):
            self.of(jury_of, "exit 42", cases=cases)

    def test_one_that_is_stopped_is_at_fault(self, jury_of):
        with pytest.raises(JuryError, match="CPU time"):
            self.of(jury_of, SPIN)(b"")

    def test_with_none_all_is_legal(self, jury_of):
        jury = jury_of({})
        assert validator.Validator(jury, LIMITS).fault(jury.builder.pool.worker(), b"") == ""
