"""How each protocol calls its program, and how it reads the reply."""

import pytest

from judge.errors import JuryError
from judge.execute.worker import Worker
from judge.grade.protocols import convention
from judge.grade.protocols.calls import Call, CaseFiles, Reply
from judge.grade.verdict import Ruling


@pytest.fixture
def worker(tmp_path):
    worker = Worker(tmp_path / "worker", new_launcher=None)
    yield worker
    worker.close()


@pytest.fixture
def case(tmp_path):
    return CaseFiles(tmp_path / "in", tmp_path / "out", tmp_path / "ans", ("--group", "1"))


def test_testlibs_calls(worker, case):
    testlib = convention("testlib")
    files = (case.given, case.output, case.answer)
    assert testlib.checker_call(worker, case) == Call((*files, "--group", "1"), case.output)
    assert testlib.interactor_call(worker, case) == Call(files, case.output)
    assert testlib.interactor_call(worker, case._replace(answer=None)).arguments == files[:2]


def test_cms_call(worker, case):
    call = convention("cms").checker_call(worker, case)
    assert call == Call((case.given, case.answer, case.output), case.output)


def test_kattis_call_has_an_empty_feedback_folder_and_always_an_answer(worker, case):
    kattis = convention("kattis")
    feedback = worker.folder / "feedback"
    arguments = (case.given, case.answer, f"{feedback}/", "--group", "1")
    assert kattis.checker_call(worker, case) == Call(arguments, feedback, stdin=case.output)
    (feedback / "score.txt").write_text("1")
    call = kattis.interactor_call(worker, case._replace(answer=None))
    assert call.arguments[1].read_bytes() == b""
    assert list(feedback.iterdir()) == []


@pytest.fixture
def read(tmp_path):
    def read(protocol, status, files):
        for name, text in files.items():
            (tmp_path / name).write_text(text)
        reply = Reply("c", status, tmp_path / "output", tmp_path / "errors", tmp_path)
        return convention(protocol).read(reply)

    return read


@pytest.mark.parametrize(
    ("protocol", "status", "files", "ruling"),
    [
        ("testlib", 0, {"errors": "ok 3 numbers"}, Ruling("AC")),
        ("testlib", 1, {"errors": "a\nb\nc\n", "output": "d"}, Ruling("WA", "b / c")),
        ("testlib", 2, {"errors": " \n", "output": "d"}, Ruling("WA", "d")),
        ("testlib", 4, {"errors": "a" + "b" * 300}, Ruling("WA", "b" * 300)),
        ("testlib", 8, {}, Ruling("WA", "rejected")),
        ("testlib", 3, {"errors": "FAIL"}, None),
        ("testlib", 42, {}, None),
        ("testlib", 50, {}, None),
        ("testlib", -11, {}, None),
        ("testlib", 7, {"errors": "points 0.25"}, Ruling("AC", points=0.25)),
        ("testlib", 7, {"output": "points 1e2 all"}, Ruling("AC", "all", points=100)),
        ("testlib", 7, {"errors": "points 40 half\nof it:\n3, not 4"}, Ruling("AC", "half", points=40)),
        ("testlib", 7, {"errors": "read points 9\npoints 4"}, Ruling("AC", points=4)),
        ("testlib", 7, {"errors": "ok: points 4"}, Ruling("AC", points=4)),
        ("testlib", 0, {"errors": "partially correct (0) no"}, Ruling("WA", "partially correct (0) no", 0)),
        ("testlib", 50, {"errors": "partially correct (0)"}, Ruling("WA", "partially correct (0)", 0)),
        ("testlib", 1, {"errors": "partially correct (9)"}, Ruling("WA", "partially correct (9)")),
        ("kattis", 42, {}, Ruling("AC")),
        ("kattis", 43, {"score.txt": "5"}, Ruling("WA", "rejected")),
        ("kattis", 43, {"errors": "e"}, Ruling("WA", "e")),
        ("kattis", 43, {"errors": "e", "teammessage.txt": "t"}, Ruling("WA", "t")),
        ("kattis", 43, {"judgemessage.txt": "j", "teammessage.txt": "t"}, Ruling("WA", "j")),
        ("kattis", 0, {}, None),
        ("kattis", 1, {}, None),
        ("kattis", 42, {"score.txt": "-2.5\n"}, Ruling("AC", points=-2.5)),
        ("kattis", 42, {"score_multiplier.txt": "1.0"}, Ruling("AC")),
        ("kattis", 42, {"score_multiplier.txt": ".5", "judgemessage.txt": "j"}, Ruling("WA", "score 0.5: j", 0.5)),
        ("cms", 0, {"output": "1.0\nmore", "errors": "translate:success"}, Ruling("AC")),
        ("cms", 0, {"output": "0", "errors": "translate:wrong"}, Ruling("WA", "score 0: wrong", 0)),
        ("cms", 0, {"output": "2.5e-1"}, Ruling("WA", "score 0.25", 0.25)),
        ("cms", 1, {"output": "1"}, None),
    ],
)  # fmt: skip
def test_replies(read, protocol, status, files, ruling):
    assert read(protocol, status, files) == ruling


@pytest.mark.parametrize(
    ("protocol", "status", "files", "reason"),
    [
        (
            "kattis",
            3,
            {"judgeerror.txt": "the answer is no tree\n"},
            "c failed: the answer is no tree",
        ),
        ("testlib", 7, {"errors": "points points_info=a"}, "c exited with 7 but gave no points"),
        *(
            ("testlib", status, {"errors": f"partially correct ({n}) x"}, f"c gave _pc({n})")
            for n, status in [(50, 50), (50, 100), (1, 1), (7, 7), (256, 0)]
        ),
        ("kattis", 42, {"score.txt": "nan"}, 'a number to score.txt, not "nan"'),
        ("kattis", 42, {"score_multiplier.txt": "1", "score.txt": "3"}, "not both"),
        ("kattis", 42, {"score_multiplier.txt": "1.5"}, "from 0 to 1 to score_multiplier.txt"),
        ("cms", 0, {"output": "1.01"}, 'c must print a score from 0 to 1, not "1.01"'),
        ("cms", 0, {}, "must print a score"),
    ],
)
def test_replies_that_make_no_sense(read, protocol, status, files, reason):
    with pytest.raises(JuryError) as raised:
        read(protocol, status, files)
    assert reason in raised.value.reason


def test_a_link_among_the_feedback_is_not_followed(read, tmp_path):
    (tmp_path / "judgemessage.txt").symlink_to(tmp_path / "other")
    assert read("kattis", 43, {"other": "not for the checker"}) == Ruling("WA", "rejected")
