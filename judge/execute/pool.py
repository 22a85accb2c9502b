"""Workers side by side, and the promise that no process or file of theirs outlives the judge."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterable, Iterator
from itertools import count
from pathlib import Path
from typing import Generic, TypeVar

from judge.execute import system
from judge.execute.launcher import Launcher
from judge.execute.worker import Worker
from judge.storage import files

T = TypeVar("T")
R = TypeVar("R")


class Pool:
    """A context manager that owns the scratch folder and every launcher."""

    def __init__(self, jobs: int | None = None) -> None:
        self.jobs = min(jobs or system.cores(), 128)
        self.scratch = Path(system.temporary_folder(), f"bezout-{os.urandom(8).hex()}")
        self.launchers = system.Launchers(self.scratch, self.folder)
        self._started: list[Launcher] = []
        self._workers: list[Worker] = []
        self._threads: list[threading.Thread] = []
        self._numbers = count()
        self._lock = threading.Lock()
        self._closed = False

    def __enter__(self) -> Pool:
        try:
            self.scratch.mkdir(0o700)
        except KeyboardInterrupt:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        with system.interrupts_held():
            with self._lock:
                self._closed = True
            for each in self._started:
                each.terminate()
            _join(self._threads)
            for each in self._started:
                each.close()
            for worker in self._workers:
                worker.close()
            files.remove_tree(self.scratch)

    def _new_launcher(self) -> Launcher:
        with self._lock:
            if self._closed:
                raise InterruptedError("the judge is stopping")
            launcher = self.launchers.start()
            self._started.append(launcher)
            return launcher

    def folder(self) -> Path:
        """Make an empty folder that lasts as long as the pool."""
        path = self.scratch / str(next(self._numbers))
        path.mkdir()
        return path

    def worker(self, index: int = 0) -> Worker:
        while len(self._workers) <= index:
            folder = self.scratch / f"worker-{len(self._workers)}"
            self._workers.append(Worker(folder, self._new_launcher))
        return self._workers[index]

    def map(
        self,
        work: Callable[[Worker, T], R],
        items: Iterable[T],
        last: Callable[[R], bool] = lambda _: False,
    ) -> Iterator[R]:
        """Yield the results in the items' order, up to the first for which `last` is true.

        Which results are yielded does not depend on timing or on the number of jobs.
        """
        batch = _Batch(work, items, last)
        self._threads = []
        with system.interrupts_held():  # so that only this thread ever gets them
            for index in range(self.jobs):
                thread = threading.Thread(target=batch.serve, args=[self.worker(index)])
                thread.start()
                self._threads.append(thread)
        try:
            yield from batch.results(self._threads)
        finally:
            batch.ended = True


class _Batch(Generic[T, R]):
    """One call of `Pool.map`: threads take the items in order, and file each outcome by index."""

    def __init__(
        self, work: Callable[[Worker, T], R], items: Iterable[T], last: Callable[[R], bool]
    ) -> None:
        self.work = work
        self.items = enumerate(items)
        self.last = last
        self.values: dict[int, R] = {}
        self.errors: dict[int, Exception] = {}  # to be raised again in the main thread
        self.changed = threading.Condition()
        self.retired = 0  # threads that have ended
        self.ended = False  # no more items are to be taken

    def serve(self, worker: Worker) -> None:
        try:
            while task := self._take():
                self._do(worker, *task)
        finally:
            with self.changed:
                self.retired += 1
                self.changed.notify()

    def _take(self) -> tuple[int, T] | None:
        with self.changed:
            return None if self.ended else next(self.items, None)

    def _do(self, worker: Worker, index: int, item: T) -> None:
        try:
            value = self.work(worker, item)
            is_last = self.last(value)
        except Exception as error:
            with self.changed:
                self.errors[index] = error
                self.ended = True
        else:
            with self.changed:
                self.values[index] = value
                self.ended |= is_last

    def results(self, threads: list[threading.Thread]) -> Iterator[R]:
        """Before the last value or an error, the threads end: their workers may then be reused."""
        for index in count():
            with self.changed:
                while not self._is_done(index) and self.retired < len(threads):
                    self.changed.wait(0.03)  # a wake-up for each result would slow tiny cases
            if index not in self.values:
                _join(threads)
                if index in self.errors:
                    raise self.errors[index]
                return
            value = self.values.pop(index)
            if self.last(value):
                _join(threads)
                yield value
                return
            yield value

    def _is_done(self, index: int) -> bool:
        return index in self.values or index in self.errors


def _join(threads: Iterable[threading.Thread]) -> None:
    for thread in threads:
        while thread.is_alive():
            thread.join(0.1)  # on Windows, Ctrl-C cannot end a wait that has no timeout
