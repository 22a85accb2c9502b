"""judge test --watch: one loop over saves, keys, and problems from the browser."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from queue import Empty, Queue

from judge import host
from judge.cli import main, receiving
from judge.cli.selection import select
from judge.cli.testing import actions
from judge.cli.testing.following import Follower
from judge.cli.testing.once import judge_files
from judge.cli.testing.request import Request
from judge.errors import UserError, shown
from judge.execute.build import Builder
from judge.execute.pool import Pool
from judge.grade.verdict import PASSING
from judge.host.keys import Keyboard
from judge.problem import names
from judge.report import verdicts
from judge.report.text import is_live, paint, warn, wrapped
from judge.storage import files
from judge.storage.watch import Watcher

_KEY_PAUSE = 0.03  # seconds between two looks at the keyboard; a save ends the wait at once
_AFTERMATH = 1  # seconds after a key's command in which a change is taken for that command's own


class _Outdated(BaseException):
    """A newer save has arrived. Leaving the pool ends whatever was running."""


def watch(request: Request, jobs: int | None, port: int) -> int:
    """Judge after every save, until the user quits."""
    screen = _Screen(request)
    follower = screen.follower
    ignored = filter(None, [request.junit])
    with host.keyboard() as keyboard, Watcher(follower.trees, ignored, screen.on_save) as watcher:
        watcher.add(follower.sources)
        if sys.stdout.isatty() and not request.json:
            screen.keyboard = keyboard
        if not request.json and (follower.follows_all or (screen.keyboard and follower.space.root)):
            screen.listen(port)
        while not screen.is_over:
            with suppress(_Outdated), Pool(jobs) as pool:
                builder = Builder(pool)
                while not screen.is_over:
                    screen.serve(watcher, builder)
    return 0


class _Screen:
    def __init__(self, request: Request) -> None:
        self.request = request
        self.follower = Follower(request)
        self.keyboard: Keyboard | None = None
        # A problem, or none for a save. SimpleQueue would wait for ever after Ctrl-Z.
        self.events: Queue[bytes | None] = Queue()
        self.receiver = receiving.Receiver(request.options.language)
        self.listening = ""  # what the last line says of the browser
        self.subject: actions.Subject | None = None
        self.is_due = True  # something is to be judged, or at least the last lines are to be shown
        self.is_busy = False  # programs are running, and may be dropped
        self.is_outdated = False  # a save has arrived since the present run began
        self.is_over = False
        self.kept_until = 0.0  # what a key's command has shown is not cleared before then
        self.interrupt = host.interrupter(self.drop)

    def listen(self, port: int) -> None:
        try:
            self.listening = (
                f", and taking problems on port {receiving.listen(port, self.events.put)}"
            )
        except UserError as error:
            warn(f"problems from the browser do not arrive here: {error}", label="note")

    def on_save(self, _: list[str]) -> None:
        """The watcher's thread calls this."""
        self.is_outdated = True
        self.events.put(None)
        if self.is_busy:
            self.interrupt()

    def drop(self, *_: object) -> None:
        if self.is_busy:
            self.is_busy = False
            raise _Outdated

    @contextmanager
    def droppable(self) -> Iterator[None]:
        self.is_busy = True
        try:
            if self.is_outdated:
                raise _Outdated
            yield
        finally:
            self.is_busy = False

    def serve(self, watcher: Watcher, builder: Builder) -> None:
        """Deal with whatever comes next."""
        if not self.is_due:
            try:
                body = self.events.get(timeout=_KEY_PAUSE)
            except Empty:
                self.take_key()
                return
            if body is not None:
                self.receive(body)
                return
        try:
            # In this order, a save that the other thread reports meanwhile is not lost.
            self.is_outdated = False
            for path in watcher.take():
                self.is_due |= self.follower.follow(Path(path))
            if not self.is_due:
                return
            if self.follower.words is not None:
                self.judge(self.follower.words, watcher, builder)
        # A file may be half saved, and on Windows its editor may not share it yet.
        except (UserError, FileNotFoundError, PermissionError) as error:
            warn(str(error), label="error")
        self.is_due = False
        for folder in builder.pool.scratch.glob("[0-9]*"):
            files.remove_tree(folder)
        self.show_state()

    def judge(self, words: tuple[str, ...], watcher: Watcher, builder: Builder) -> None:
        request = self.request._replace(words=words)
        if is_live(sys.stdout) and not request.json and time.monotonic() > self.kept_until:
            print("\x1b[H\x1b[2J", end="")
        self.subject = None
        selection = select(words, request.options.language)
        problem = selection.required_problem().id
        named = [word for word in words[:1] if not Path(word).is_file()]
        subject = actions.Subject(problem, (*named, shown(selection.files[-1])), request.options)
        self.subject = subject
        latest = self.follower.latest
        before = latest.setdefault(problem, None)
        earlier = before.cases if before else ()
        failed = [case.name for case in earlier if case.verdict not in PASSING]
        for result in judge_files(selection, request, builder, failed, self.droppable):
            self.subject = subject._replace(result=result)
            latest[problem] = result._replace(cases=result.cases or earlier)  # CE has no cases
            watcher.add(result.sources)
        builder.preludes.prepare()

    def receive(self, body: bytes) -> None:
        if problem := self.receiver.take(body):
            self.follower.latest.setdefault(problem.id, None)

    def take_key(self) -> None:
        """Several characters at once are pasted text or an arrow key, and mean nothing here."""
        if not self.keyboard:
            return
        try:
            key = self.keyboard.read(0)
        except EOFError:
            key = actions.QUIT
        if key in (actions.QUIT, "\x04"):
            self.is_over = True
        elif key in actions.KEYS:
            try:
                self.act(key, self.keyboard)
            except UserError as error:
                warn(str(error), label="")
            except KeyboardInterrupt as interrupt:
                if not main.resume_after(interrupt):
                    raise
                verdicts.line()
            with suppress(EOFError):  # a key that was pressed twice must not submit twice
                while self.keyboard.read(0):
                    pass
            self.kept_until = time.monotonic() + _AFTERMATH
            self.show_keys()

    def act(self, key: str, keyboard: Keyboard) -> None:
        if not self.subject:
            raise UserError("save a solution first")
        if words := actions.command_for(key, self.subject, keyboard):
            verdicts.line()
            verdicts.line(paint(wrapped(f"$ {host.command_line(['judge', *words])}"), "bold"))
            main.execute(words)

    def show_state(self) -> None:
        follower = self.follower
        if follower.follows_all and follower.latest and not self.request.json:
            letters = {name: letter for letter, name in names.last_contest(follower.space).items()}
            result = self.subject.result if self.subject else None
            has_failure_to_show = self.keyboard and result and result.verdict != "AC"
            verdicts.print_board(follower.latest, letters, in_brief=bool(has_failure_to_show))
        what = "every problem" if follower.follows_all else "for changes"
        ending = "" if self.keyboard else "; Ctrl-C ends"
        warn(f"watching {what}{self.listening}{ending}", label="")
        self.show_keys()

    def show_keys(self) -> None:
        if self.keyboard:
            shown_keys = (f"{paint(key, 'bold')} {name}" for key, name in actions.KEYS.items())
            print(wrapped("  ".join(shown_keys)), flush=True)
