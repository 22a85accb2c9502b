"""BaekjoonHub's READMEs, folders and commits."""

import json
import os
import subprocess
import unicodedata
from datetime import UTC, datetime
from pathlib import Path

import pytest

from judge.errors import UserError
from judge.practice import imports
from judge.practice.attempts import Attempt
from judge.practice.facts import Facts
from judge.practice.imports.baekjoon_hub import commits
from judge.practice.imports.baekjoon_hub.files import is_named_after
from judge.practice.imports.baekjoon_hub.readme import Readme
from judge.practice.imports.baekjoon_hub.readme import read as read_readme
from judge.practice.records import Records
from judge.storage import cache
from judge.text.accounting import Account
from tests.practice.made import at, codeforces, readme, seconds
from tests.toolchains import need

NOON = datetime(2024, 1, 1, 12, tzinfo=UTC)
FACTS = Facts("빼기", "boj", "https://www.acmicpc.net/problem/1001", ("수학",), "Bronze V")
BOJ = Readme("boj", "1001", FACTS, NOON, 0.04, 2)

LESSON = "https://school.programmers.co.kr/learn/courses/30/lessons/42576"
PROGRAMMERS = Readme(
    "programmers", "42576", Facts("완주", "", LESSON, ("해시",), "level 1"), NOON, 0.0025, 10.2
)
SWEA_URL = "https://swexpertacademy.com/main/code/problem/problemDetail.do?contestProbId=AV1"
GOORM_URL = "https://level.goorm.io/exam/195700/x/quiz/1"


def programmers(level="level 1", points="합계: 100.0 / 100.0"):
    text = f"# [{level}] 완주 - 42576 \n\n[문제 링크]({LESSON}) \n\n### 성능 요약\n\n메모리: 10.2 MB, 시간: 2.50 ms\n\n"
    text += f"### 구분\n\n코딩테스트 연습 > 해시\n\n### 채점결과\n\n{points}\n\n"
    return (
        text
        + "### 제출 일자\n\n2024년 01월 01일 21:0:0\n\n### 문제 설명\n\n<p>x</p>\n\n### 제한\n\nx"
    )


def changed(found, **facts):
    return found._replace(facts=found.facts._replace(**facts))


def unknown(kind, name, place="here"):
    return f'{place}: the {kind} "{name}" is not understood, and is not applied'


READMES = {
    "BOJ": (readme(), BOJ),
    "decomposed, as macOS may save it": (unicodedata.normalize("NFD", readme()), BOJ),
    "a title with a dash and entities": (readme(title="A - 1\u2005&lt;B&gt;"), changed(BOJ, title="A - 1 <B>")),
    "old tags": (readme(tags="수학(math), 그래프 이론(graphs)"), changed(BOJ, tags=("수학", "그래프 이론"))),
    "no tags or tier": (readme(level="Unrated", tags="Empty"), changed(BOJ, tags=(), difficulty="")),
    "an empty section": (readme(tags=""), changed(BOJ, tags=())),
    "no date": (readme(sent=None), BOJ._replace(moment=None)),
    "only a day": (readme().replace(" 21:00:00", ""), BOJ._replace(moment=datetime(2023, 12, 31, 15, tzinfo=UTC))),
    "a withdrawn problem": (readme().replace("### 제출", "### 안내\n\n삭제\n\n### 제출"), BOJ),
    "no link": (readme().replace("[문제 링크]", "[here]"), BOJ),
    "Programmers": (programmers(), PROGRAMMERS),
    "its other spellings": (programmers("level Lv.1", "Empty"), PROGRAMMERS),
    "its level unknown": (programmers("level unrated"), changed(PROGRAMMERS, difficulty="")),
    "its course for a level": (programmers("연습 > 해시"), changed(PROGRAMMERS, difficulty="")),
    "some of its points": (programmers(points="<br/>정확성: 70.0<br/>합계: 70.0 / 100.0"), PROGRAMMERS._replace(is_partial=True)),
    "its SQL": (programmers().replace("10.2 MB, 시간: 2.50 ms", "undefined, 시간: "), PROGRAMMERS._replace(cpu=0, memory=0)),
    "SWEA": (
        f"# [D3] [S/W] 1일차 - View - 1206 \n\n[문제 링크]({SWEA_URL}) \n\n### 성능 요약\n\n메모리: 51,200 KB, 시간: 1,250 ms, 코드길이: 9 Bytes\n\n### 제출 일자\n\n2024-01-01 21:00\n\n\n\n> 출처",
        Readme("swea", "1206", Facts("[S/W] 1일차 - View", "", SWEA_URL, (), "D3"), NOON, 1.25, 50),
    ),
    "goorm": (
        f"# [예선] 점 - 195700/1 \n\n[문제 링크]({GOORM_URL}) \n\n### 성능 요약\n\n메모리: 9.00 MB, 시간: 20.00 ms\n\n### 제출 일자\n\n2024년 01월 01일 21:00:00\n\n",
        Readme("goorm", "195700-1", Facts("[예선] 점", "", GOORM_URL), NOON, 0.02, 9),
    ),
    "the user's own": ("# Mine\n", None),
    "the user's own, with a like heading": ("# [Plan] graphs - 2024\n", None),
}  # fmt: skip


@pytest.mark.parametrize(("text", "expected"), READMES.values(), ids=READMES)
def test_a_readme(text, expected):
    account = Account()
    assert (read_readme(text, "here", account), account.notes) == (expected, ())


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        (readme().replace("### 분류", "### 점수\n\n7\n\n### 분류"), BOJ, unknown("section", "점수")),
        (readme(sent=32), BOJ._replace(moment=None), unknown("date", "2024년 1월 32일 21:00:00")),
        (readme().replace("21:00", "오후 9:00"), BOJ._replace(moment=None), unknown("date", "2024년 1월 1일 오후 9:00:00")),
    ],
)  # fmt: skip
def test_what_a_readme_has_besides_is_named(text, expected, note):
    account = Account()
    assert (read_readme(text, "here", account), account.notes) == (expected, (note,))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Hello\n" + readme(), "it does not start with"),
        (
            readme().replace("www.acmicpc.net", "notacmicpc.net"),
            "notacmicpc.net is none of BaekjoonHub's sites",
        ),
        (programmers().replace("[문제 링크]", "[here]"), "its site is unknown"),
    ],
)
def test_a_readme_that_names_no_known_problem_is_refused(text, cause):
    with pytest.raises(UserError, match=cause):
        read_readme(text, "here", Account())


FOLDER = "백준/Bronze/1001.\u2005빼기"
LANGUAGES = {".py": "python", ".cc": "cpp"}
NOT_UPLOADED, OWN_README, SHARED_README, NOT_SUBMITTED = 4, 3, 2, 1


def solution(name, text, precedence, verdict="AC", sent=1, is_measured=True):
    suffix = Path(name).suffix
    digest = cache.digest(text) if text else ""
    key = f"BaekjoonHub {suffix} {digest}" if name else "BaekjoonHub"
    cpu, memory = (0.04, 2) if is_measured else (0, 0)
    made = Attempt(
        cache.digest("submitted", "boj/1001", key), "boj/1001", at(sent), seconds(sent), LANGUAGES.get(suffix, suffix[1:]),
        verdict, cpu, memory, name, digest, "", "site", 0, precedence,
    )  # fmt: skip
    return made, text


def records(*solutions, faults=(), notes=(), facts=FACTS):
    sources = {made.source: text for made, text in solutions if text}
    made = [made for made, _ in solutions]
    return Records({"boj/1001": facts}, made, sources, [], faults=tuple(faults), notes=tuple(notes))


def beside_readme(files, folder=FOLDER, text=None):
    return {
        f"{folder}/{name}": text for name, text in ({"README.md": text or readme()} | files).items()
    }


SPELLED = "A\uff0bb\u2005\uff0d\u20052.ada"  # with a full-width plus and minus
PLAIN = beside_readme({"빼기.py": "1"})
PYTHON = solution("빼기.py", "1", OWN_README)
FOLDERS = {
    "a solution": (PLAIN, records(PYTHON)),
    "samples and other known files": (
        beside_readme(dict.fromkeys(["input.txt", "output2.txt", "a.PNG", "a.out", ".DS_Store", "memo.md", "빼기.class", "빼기.md"], "0")) | PLAIN,
        records(PYTHON),
    ),
    "an unknown file": (beside_readme({"memo.txt": "0", "빼기": "0"}) | PLAIN, records(PYTHON, notes=[unknown("file", name, f"hub/{FOLDER}") for name in ("memo.txt", "빼기")])),
    "two languages": (
        beside_readme({"빼기.py": "1", "빼기.cc": "2"}),
        records(solution("빼기.cc", "2", SHARED_README, is_measured=False), solution("빼기.py", "1", SHARED_README, is_measured=False)),
    ),
    "a folder for each language, and a new tier": (
        beside_readme({"빼기.cc": "2"}, f"C++17/{FOLDER}", readme(sent=2, level="Gold I")) | beside_readme({"빼기.py": "1"}, f"Python/{FOLDER}"),
        records(PYTHON, solution("빼기.cc", "2", OWN_README, sent=2), facts=FACTS._replace(difficulty="Gold I")),
    ),
    "the language Text": (beside_readme({"빼기.txt": "1", "input.txt": "0"}), records(solution("빼기.txt", "1", OWN_README))),
    "a title as file names spell it": (
        beside_readme({SPELLED: "1", "x.py": "2"}, text=readme(title="A+B - 2")),
        records(solution(SPELLED, "1", OWN_README), solution("x.py", "2", NOT_SUBMITTED, "DONE", is_measured=False), facts=FACTS._replace(title="A+B - 2")),
    ),
    "a name as macOS may save it": (beside_readme({unicodedata.normalize("NFD", "빼기.txt"): "1"}), records(solution("빼기.txt", "1", OWN_README))),
    "a renamed source": (beside_readme({"a.py": "1"}, "any/where"), records(solution("a.py", "1", OWN_README))),
    **{
        f"the user's other try, in {folder}": (
            beside_readme({"빼기.py": "1", "wrong.py": "2"}, folder),
            records(solution("wrong.py", "2", NOT_SUBMITTED, "DONE", is_measured=False), PYTHON),
        )
        for folder in ("1001", "빼기")
    },
    "several problems in one folder": (
        beside_readme({"빼기.py": "1", "더하기.py": "2"}, "Bronze"),
        records(PYTHON, faults=["hub/Bronze/더하기.py: the README beside it is another problem's"]),
    ),
    "no source": ({f"{FOLDER}/Readme.md": readme()}, records(solution("", "", NOT_SUBMITTED))),
    "no README": (
        PLAIN | {"1000. 합/합.py": "", "1002. 곱/input.txt": "", "mine/mine.py": ""},
        records(PYTHON, faults=["hub/1000. 합: it has no README.md that names the problem"]),
    ),
    "a README that the user has replaced": (
        PLAIN | {"1000. 합/합.py": "", "1000. 합/README.md": "My notes"},
        records(PYTHON, faults=["hub/1000. 합: it has no README.md that names the problem"]),
    ),
    "the rest of the repository": (PLAIN | {"README.md": b"# \xff", "package.json": "{}", "LICENSE": "", ".old/README.md": readme(7)}, records(PYTHON)),
    "the largest source": (beside_readme({"빼기.py": b"1" * 2**20}), records(solution("빼기.py", "1" * 2**20, OWN_README))),
    "a larger one": (
        beside_readme({"빼기.py": b"1" * (2**20 + 1)}),
        records(solution("빼기.py", "", OWN_README), notes=[f"hub/{FOLDER}/빼기.py: not a plain file of up to 1 MiB, so it is not kept"]),
    ),
}  # fmt: skip


@pytest.fixture
def read(command):
    def read(files):
        command.write({f"hub/{name}": text for name, text in files.items()})
        found = imports.read(Path("hub"))
        faults, notes = (
            tuple(line.replace(os.sep, "/") for line in lines)
            for lines in (found.faults, found.notes)
        )
        # tests/cli/test_statement.py follows the statements.
        return found._replace(statements={}, faults=faults, notes=notes)

    return read


@pytest.mark.parametrize(("files", "expected"), FOLDERS.values(), ids=FOLDERS)
def test_a_folder(read, files, expected):
    assert read(files) == expected


def test_some_of_the_points_are_no_accepted_solution(read):
    (found,) = read(
        {"a/README.md": programmers(points="합계: 99.9 / 100.0"), "a/완주.py": "1"}
    ).attempts
    assert (found.problem, found.verdict) == ("programmers/42576", "WA")


@pytest.mark.unix
def test_links_are_not_followed_and_an_unreadable_readme_is_named(read):
    read(beside_readme({}) | {"secret": "1", "b/.keep": ""})
    Path("hub", FOLDER, "빼기.py").symlink_to("../../../secret")
    Path("hub/b/README.md").symlink_to("missing")
    assert read({}) == records(
        solution("빼기.py", "", OWN_README),
        faults=["hub/b/README.md: No such file or directory"],
        notes=[f"hub/{FOLDER}/빼기.py: not a plain file of up to 1 MiB, so it is not kept"],
    )


def test_with_no_date_anywhere_the_readmes_own_is_taken(read):
    read(beside_readme({"빼기.py": "1"}, text=readme(sent=None)))
    os.utime(Path("hub", FOLDER, "README.md"), (0, seconds(5) + 0.5))
    assert read({}) == records(solution("빼기.py", "1", OWN_README, sent=5))


def test_a_name_is_read_as_utf8_in_an_ascii_locale():
    assert is_named_after("빼기.py".encode().decode("ascii", "surrogateescape"), "빼기")


def test_a_page_in_the_repository_arrives_too(read):
    assert list(read(PLAIN | {"a.JSON": json.dumps([codeforces()])}).problems) == [
        "boj/1001",
        "codeforces/1a",
    ]


def subject(score=None, title="빼기"):
    points = f", Score: {score} point" if score is not None else ""
    return f"[Bronze V] Title: {title}, Time: 40 ms, Memory: 2048 KB{points} -BaekjoonHub"


def upload(number, files, score=None, folder=FOLDER):
    """The extension's commit on this day."""
    return number, subject(score), beside_readme(files, folder, readme(sent=number))


def uploaded(name, text, number, verdict="AC"):
    return solution(name, text, seconds(number), verdict, number)


def by_hand(name, text, number):
    return solution(name, text, NOT_UPLOADED, "DONE", number, is_measured=False)


def doubt(score):
    text = (
        f"boj/1001 scored {score} points, which may be only some, so it does not count as accepted"
    )
    return f"{text}; if they are all, run: judge mark boj/1001 accepted"


FIRST = upload(1, {"빼기.py": "1", "input.txt": "0"})
HISTORIES = {
    "an upload": ([FIRST], records(uploaded("빼기.py", "1", 1))),
    "an overwritten source, and another language": (
        [FIRST, upload(2, {"빼기.py": "2"}), upload(3, {"빼기.cc": "3"})],
        records(uploaded("빼기.py", "1", 1), uploaded("빼기.py", "2", 2), uploaded("빼기.cc", "3", 3)),
    ),
    "full points": ([upload(1, {"빼기.py": "1"}, 100)], records(uploaded("빼기.py", "1", 1))),
    "perhaps only some points": (
        [upload(1, {"빼기.py": "1"}, 99), upload(2, {"빼기.py": "2"}, 0)],
        records(uploaded("빼기.py", "1", 1, "DONE"), uploaded("빼기.py", "2", 2, "DONE"), notes=[doubt(99)]),
    ),
    "some points after all of them": ([FIRST, upload(2, {"빼기.py": "2"}, 30)], records(uploaded("빼기.py", "1", 1), uploaded("빼기.py", "2", 2, "DONE"))),
    "the same source again": ([upload(1, {"빼기.py": "1"}, 30), upload(2, {}, 100)], records(uploaded("빼기.py", "1", 1, "DONE"), uploaded("빼기.py", "1", 2))),
    "the same README again": ([FIRST, (2, subject(), {f"{FOLDER}/빼기.py": "2"})], records(uploaded("빼기.py", "1", 1), solution("빼기.py", "2", seconds(2)))),
    "samples added later": ([FIRST, (2, "[Bronze V] Title: 빼기 - 예제 입출력 -BaekjoonHub", {f"{FOLDER}/input.txt": "7"})], records(uploaded("빼기.py", "1", 1))),
    "all at once, later": ([(9, "전체 코드 업로드 -BaekjoonHub", PLAIN)], records(solution("빼기.py", "1", seconds(9)))),
    "edited by hand": (
        [FIRST, upload(2, {"빼기.py": "2"}), (3, "Comment", {f"{FOLDER}/빼기.py": "2 # why"})],
        records(uploaded("빼기.py", "1", 1), uploaded("빼기.py", "2", 2), by_hand("빼기.py", "2 # why", 3)),
    ),
    "added by hand under the title, after some points": (
        [upload(1, {"빼기.py": "1"}, 30), (3, "Add", {f"{FOLDER}/빼기.cc": "2"})],
        records(uploaded("빼기.py", "1", 1, "DONE"), by_hand("빼기.cc", "2", 3), notes=[doubt(30)]),
    ),
    "renamed by hand": ([FIRST, (3, "Rename", {f"{FOLDER}/빼기.py": None, f"{FOLDER}/a.py": "1"})], records(uploaded("빼기.py", "1", 1))),
    "a source older than the first commit": (
        [(1, "Squash", PLAIN), upload(2, {"빼기.cc": "2"})],
        records(uploaded("빼기.cc", "2", 2), solution("빼기.py", "1", SHARED_README, sent=2, is_measured=False)),
    ),
    "the first versions' subject": ([(1, subject().replace(", Time", " Time"), PLAIN)], records(uploaded("빼기.py", "1", 1))),
    "a source removed by hand": ([FIRST, upload(2, {"빼기.cc": "2"}), (3, "Tidy", {f"{FOLDER}/빼기.py": None})], records(uploaded("빼기.py", "1", 1), uploaded("빼기.cc", "2", 2))),
    "every source removed by hand": ([FIRST, (3, "Tidy", {f"{FOLDER}/빼기.py": None})], records(uploaded("빼기.py", "1", 1))),
    "a README that was once unreadable": ([(1, subject(), beside_readme({"빼기.py": "0"}, text="x" + readme())), upload(2, {"빼기.py": "1"})], records(uploaded("빼기.py", "1", 2))),
    "a source that was once unreadable": ([upload(1, {"빼기.py": "# coding: none"}), upload(2, {"빼기.py": "1"})], records(uploaded("빼기.py", "1", 2))),
    "a shallow clone": ([(9, subject(30, "합"), PLAIN)], records(PYTHON)),
    "no date but the first commit's": (
        [(number, "Add", beside_readme({"빼기.py": "1"}, text=readme(sent=None))) for number in (4, 5)],
        records(solution("빼기.py", "1", OWN_README, sent=4)),
    ),
}  # fmt: skip


def last_state(history):
    state = {path: text for _, _, files in history for path, text in files.items()}
    return {path: text for path, text in state.items() if text is not None}


@pytest.fixture
def read_history(read, monkeypatch):
    """Stand in for git: a blob's name is its text."""

    def read_history(history):
        log = [
            commits.Commit(datetime.fromtimestamp(seconds(number), UTC), said, {path: text for path, text in files.items() if text})
            for number, said, files in history
        ]  # fmt: skip
        monkeypatch.setattr(commits, "log", lambda _: log)
        monkeypatch.setattr(
            commits, "contents", lambda _, blobs: {blob: blob.encode() for blob in blobs}
        )
        return read(last_state(history))

    return read_history


@pytest.mark.parametrize(("history", "expected"), HISTORIES.values(), ids=HISTORIES)
def test_commits(read_history, history, expected):
    assert read_history(history) == expected


def test_an_upload_arrives_without_its_folder(read_history):
    """A checkout stops at the first name that is too long for the file system."""
    files = {"7/README.md": readme(7, "합", sent=2), "7/합.py": "7"}
    found = read_history(
        [FIRST, (2, subject(title="합"), files), (3, "Lost", dict.fromkeys(files))]
    )
    assert [
        (each.problem, each.verdict, found.sources[each.source]) for each in found.attempts
    ] == [
        ("boj/1001", "AC", "1"),
        ("boj/7", "AC", "7"),
    ]


@pytest.mark.parametrize(
    ("said", "sent"),
    [
        ("[level 1] Title: 완주, Time: 2.50 ms, Memory: 10.2 MB -BaekjoonHub", 20),
        ("[level 1] Title: 완주 -BaekjoonHub", 20),
        ("전체 코드 업로드 -BaekjoonHub", 1),
    ],
)
def test_programmers_date_is_less_reliable_than_its_commit(read_history, said, sent):
    (found,) = read_history([(20, said, {"a/README.md": programmers(), "a/완주.py": "1"})]).attempts
    assert (found.at, found.precedence) == (at(sent), seconds(20))


@pytest.mark.process
@pytest.mark.unix
def test_git_itself(command, monkeypatch):
    """The repository is imported from a folder inside it, and has a link for a source."""
    history = [FIRST, upload(2, {"빼기.py": "2\n\n"}, 30), upload(3, {"빼기.cc": "3"})]
    stream = b""
    for number, said, files in history:
        stream += f"commit refs/heads/a\ncommitter a <a@example.org> {seconds(number):.0f} +0900\n".encode()
        stream += b"data %d\n%s\n" % (len(said.encode()), said.encode())
        for path, text in files.items():
            stream += b"M 644 inline in/%s\ndata %d\n%s\n" % (
                path.encode(),
                len(text.encode()),
                text.encode(),
            )
    stream += f"M 120000 inline in/{FOLDER}/빼기.c\ndata 1\nx\n".encode()
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    subprocess.run([need("git"), "init", "-q", "-b", "a"], check=True)
    subprocess.run(["git", "fast-import", "--quiet"], input=stream, check=True)
    command.write({f"in/{path}": text for path, text in last_state(history).items()})
    assert imports.read(Path("in"))._replace(statements={}) == records(
        uploaded("빼기.py", "1", 1),
        uploaded("빼기.py", "2\n\n", 2, "DONE"),
        uploaded("빼기.cc", "3", 3),
    )
    assert commits.contents(Path("in"), ["0" * 40]) == {}
    monkeypatch.setenv("PATH", "")
    assert [each.precedence for each in imports.read(Path("in")).attempts] == [SHARED_README] * 2
