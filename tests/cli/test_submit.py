"""judge submit, with a poller and a browser of our own."""

import http.client
import json
import socket
import sys
import threading
import time
from pathlib import Path

import pytest

from judge.cli import clipboard
from judge.config.languages import LANGUAGES
from judge.config.sites import SITES, Site
from judge.problem.model import Problem
from judge.render.submission import Target
from judge.submit import browser, extension, pages
from tests.samples import ADD_PY, SUM

CF = "https://codeforces.com"
POLL = {"cph-submit": "true"}
HOME = "problems/codeforces/2100a"


@pytest.mark.parametrize(
    ("name", "url", "page", "is_served"),
    [
        ("codeforces/2100b1", "", f"{CF}/contest/2100/submit/B1", True),
        ("gym/100963j", "", f"{CF}/gym/100963/submit/J", True),
        ("sgu/106", "", f"{CF}/problemsets/acmsguru/submit/99999/106", True),
        ("x", f"{CF}/problemset/problem/4/A?locale=en", f"{CF}/problemset/submit/4/A", True),
        ("x", f"{CF}/problemset/gymProblem/100001/C", f"{CF}/gym/100001/submit/C", True),
        ("x", f"{CF}/group/Ab/contest/7/problem/C/", f"{CF}/group/Ab/contest/7/submit/C", True),
        ("codeforces/7c", f"{CF}/contest/7/problems", f"{CF}/contest/7/submit/C", True),
        ("x", f"{CF}/contest/7/problem/c1", f"{CF}/contest/7/submit/C1", True),
        ("x", f"{CF}/contest/7/problems", f"{CF}/contest/7/problems", False),
        ("x", "https://m2.codeforces.com/contest/7/problem/C", "https://m2.codeforces.com/contest/7/submit/C", False),
        ("cses/1068", "", "https://cses.fi/problemset/submit/1068/", True),
        ("atcoder/abc300_a", "", "https://atcoder.jp/contests/abc300/submit?taskScreenName=abc300_a", False),
        ("kattis/hello", "", "https://open.kattis.com/problems/hello/submit", False),
        ("x", "https://example.org/p/1", "https://example.org/p/1", False),
        ("x", "file:///etc/passwd", "", False),
        ("x", "--new-window https://a.b", "", False),
    ],
)  # fmt: skip
def test_where_a_problem_is_submitted(name, url, page, is_served):
    address = pages.address_of(Problem(name, Path(), url=url))
    assert pages.submit_page(address) == page
    assert bool(extension.compiler_for(address, Target(LANGUAGES["c"], Site(), {}))) == is_served


@pytest.mark.parametrize(
    ("language", "changes", "on_codeforces", "on_cses"),
    [
        ("python", {}, 31, 31), ("pypy", {}, 70, None), ("cpp", {}, 91, 91),
        ("cpp", {"cpp": 20}, 89, 89), ("cpp", {"cpp": 11}, None, None), ("c", {}, 43, 43),
        ("java", {}, 87, 87), ("rust", {}, 75, 75), ("rust", {"rust": 2024}, 98, 98),
    ],
)  # fmt: skip
def test_the_compiler_is_the_one_that_was_judged(language, changes, on_codeforces, on_cses):
    target = Target(LANGUAGES[language], SITES["codeforces"]._replace(**changes), {})
    addresses = (f"{CF}/contest/1/problem/A", "https://cses.fi/problemset/task/1")
    found = [extension.compiler_for(each, target) for each in addresses]
    assert [each and each.number for each in found] == [on_codeforces, on_cses]


def ask(port, headers=POLL, method="GET"):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
    try:
        connection.request(method, "/getSubmit", headers=headers)
        reply = connection.getresponse()
        assert not reply.getheader("Access-Control-Allow-Origin")
        return json.loads(reply.read()) if reply.status == 200 else reply.status
    finally:
        connection.close()


def test_the_offer_is_made_once_and_never_to_a_page(monkeypatch):
    monkeypatch.setattr(extension, "_PATIENCE", 120)
    taken = []
    with extension.Offer(0) as offer:
        assert ask(offer.port) == {"empty": True}
        arguments = f"{CF}/contest/7/problem/C?x=1", extension.Compiler(31, ""), "print('가')"
        maker = threading.Thread(target=lambda: taken.append(offer.make(*arguments)))
        maker.start()
        while offer._body is None:
            time.sleep(0.001)
        assert ask(offer.port, {}) == 403
        assert ask(offer.port, POLL | {"Origin": "https://example.org"}) == 403
        assert ask(offer.port, POLL | {"Origin": "null"}) == 403
        assert ask(offer.port, POLL | {"Host": "example.org"}) == 403
        assert ask(offer.port, {"Origin": "https://example.org"}, "OPTIONS") == 501
        assert ask(offer.port, POLL | {"Origin": "moz-extension://a-1"}) == {
            "empty": False,
            "url": f"{CF}/contest/7/problem/C",
            "problemName": "7C",
            "languageId": 31,
            "sourceCode": "print('가')",
        }
        assert ask(offer.port) == {"empty": True}
        maker.join()
    assert taken == [True]
    with pytest.raises(ConnectionRefusedError):
        ask(offer.port)


@pytest.fixture
def handed(command, monkeypatch):
    """What has reached the clipboard and the browser. No extension asks."""
    found = []
    monkeypatch.setattr(extension, "_PATIENCE", 0)
    monkeypatch.setattr(clipboard, "put", found.append)
    monkeypatch.setattr(browser, "opens", lambda page: found.append(page) or True)
    command.write({f"{HOME}/problem.yaml": SUM + "site: codeforces", f"{HOME}/solution.py": ADD_PY})
    return found


@pytest.mark.process
@pytest.mark.parametrize(
    ("files", "flags", "status", "said"),
    [
        ({}, [], 0, "asked the browser to open"),
        ({"solution.py": "print(3)\n"}, [], 1, "not submitted; --force"),
        ({"solution.py": "print(3)\n"}, ["--force"], 0, "only the site can say"),
        ({"solution.py": ADD_PY + f"x = '{'a' * 70000}'\n"}, [], 1, "not submitted: "),
        ({"problem.yaml": "interactive: true"}, [], 0, "builds, but is untested"),
        ({"problem.yaml": "title: x", "solution.py": "(\n"}, [], 1, "not submitted; --force"),
        ({}, ["-D", "LOCAL"], 2, "leave out -D"),
    ],
)
def test_what_is_handed_over(command, handed, files, flags, status, said):
    command.write({f"{HOME}/{name}": text for name, text in files.items()})
    done = command("submit", "2100a", "--port", 0, *flags)
    assert done.returncode == status and said in done.stdout + done.stderr
    source = (command.folder / HOME / "solution.py").read_text()
    assert handed == ([] if status else [source, f"{CF}/contest/2100/submit/A"])


def test_the_kits_reference_is_not_submitted_unasked(command):
    assert "no solution of yours" in command.refusal("submit", "atcoder/abc186_e")


@pytest.mark.process
def test_a_taken_port_is_named(command, handed):
    with socket.create_server(("127.0.0.1", 0)) as holder:
        done = command("submit", "2100a", "--port", holder.getsockname()[1])
    assert "CPH in an open VS Code probably has the port" in done.stderr and len(handed) == 2


@pytest.mark.process
def test_the_sites_verdict_is_for_what_was_submitted(command, handed):
    def state():
        (row,) = (each for each in command.json("list")["problems"] if not each["untouched"])
        return row["status"], row["accepted"]

    command.ok("submit", "2100a", "--port", 0)
    command.write({f"{HOME}/solution.py": "print(0)\n"})
    command("test", "2100a")
    assert state() == ("solved", False)
    command.ok("mark", "2100a", "ac")
    command.ok("mark", "2100a", "WA")  # this corrects it
    assert command.ok("history", "2100a", "--source", 3) == ADD_PY
    command.write({f"{HOME}/solution.py": ADD_PY})
    command.ok("test", "2100a")
    assert state() == ("attempted", False)  # the samples do not outvote the site
    command.write({f"{HOME}/solution.py": "0\n" + ADD_PY})
    command.ok("test", "2100a")
    command.ok("mark", "2100a", "ac")  # of what was sent by hand
    assert state() == ("solved", True)
    rows = [(each["verdict"], each["scope"]) for each in command.json("history")["attempts"]]
    assert rows == [("AC", "samples"), ("WA", "samples"), ("WA", "site"), ("AC", "samples"), ("AC", "samples"), ("AC", "site")]  # fmt: skip


@pytest.mark.process
def test_a_poller_gets_the_rendered_file(command, handed, monkeypatch):
    monkeypatch.setattr(extension, "_PATIENCE", 120)
    received = []
    enter = extension.Offer.__enter__

    def poll(port):
        while (reply := ask(port))["empty"]:
            time.sleep(0.01)
        received.append(reply)

    def enter_and_poll(offer):
        pollers.append(threading.Thread(target=poll, args=[offer.port]))
        pollers[0].start()
        return enter(offer)

    pollers = []
    monkeypatch.setattr(extension.Offer, "__enter__", enter_and_poll)
    command.write({f"{HOME}/solution.py": "from snippets import gcd\ngcd(1, 2)\n" + ADD_PY})
    assert "took it, to submit as Python 3" in command.ok("submit", "2100a", "--port", 0)
    pollers[0].join()
    assert [each["sourceCode"] for each in received] == [command.ok("render", "2100a")]
    assert handed == []


def test_the_browser_is_the_users_command(judge):
    home = "problems/kattis/add"
    opener = f"#!{sys.executable}\nimport sys\nopen('opened', 'w').write(sys.argv[1])\n"
    judge.write({f"{home}/problem.yaml": SUM, f"{home}/solution.py": ADD_PY, "opener": opener})
    (judge.folder / "opener").chmod(0o755)
    no_desktop = {"DISPLAY": "", "WAYLAND_DISPLAY": ""}
    shown = judge.ok("submit", "add", env=no_desktop | {"BROWSER": str(judge.folder / "opener")})
    assert (judge.folder / "opened").read_text() == "https://open.kattis.com/problems/add/submit"
    assert (judge.folder / shown.split("is in ")[1].split()[0]).read_text() == ADD_PY
