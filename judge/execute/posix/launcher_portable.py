"""launcher.c for systems with no C compiler or no Linux; that file describes the protocol.

It runs as a script of its own and imports little, as a child's peak memory starts from ours.
"""

import _socket
import os
import resource
import select
import signal
import stat
import sys
import time

SAMPLE_SECONDS = 0.01 if sys.platform == "linux" else 0.05
UNTIMED = 1e6  # seconds; such a limit is that of a host, which mostly waits for the judge
UNTIMED_SAMPLE_SECONDS = 0.25
STARVED_FACTOR = 10
REST_FACTOR = 50
PR_SET_CHILD_SUBREAPER = 36


class Process:
    """One row of the system's table of processes."""

    __slots__ = ("cpu", "parent", "resident", "wants_cpu")

    def __init__(self, parent: int, wants_cpu: bool, cpu: float, resident: int) -> None:
        self.parent = parent
        self.wants_cpu = wants_cpu
        self.cpu = cpu  # seconds, with those of the children that it has waited for
        self.resident = resident  # bytes


class Request:
    def __init__(self, fields: list[bytes], streams: list[int]) -> None:
        cpu, wall, memory, output, stack, self.folder, count, *rest = fields
        self.cpu = float(cpu)
        self.wall = float(wall)
        self.memory = int(memory)
        self.output = int(output)
        self.stack = int(stack)
        self.command = rest[: int(count)]
        pairs = (variable.partition(b"=") for variable in rest[int(count) :])
        self.environment = {name: value for name, _, value in pairs if name}
        self.streams = streams


def read_proc(path: str) -> bytes:
    try:
        with open(f"/proc/{path}", "rb") as file:
            return file.read()
    except OSError:
        return b""


def table_from_proc() -> dict[int, Process]:
    tick = os.sysconf("SC_CLK_TCK")
    page = os.sysconf("SC_PAGESIZE")
    table = {}
    for name in filter(str.isdigit, os.listdir("/proc")):
        if row := read_proc(f"{name}/stat").rpartition(b")")[2].split():
            state, parent, ticks, pages = row[0], row[1], row[11:15], row[21]  # see proc(5)
            cpu = sum(map(int, ticks)) / tick
            table[int(name)] = Process(int(parent), state in b"RD", cpu, int(pages) * page)
    return table


def table_from_ps() -> dict[int, Process]:
    table = {}
    with os.popen("exec /bin/ps -axo pid=,ppid=,state=,time=,rss=,comm=") as listing:
        for pid, parent, state, clock, size, *command in map(str.split, listing):
            parts = reversed(clock.rpartition("-")[2].split(":"))
            cpu = sum(float(part) * 60**place for place, part in enumerate(parts))
            if command not in (["/bin/ps"], ["ps"]):
                table[int(pid)] = Process(int(parent), state[0] in "RUD", cpu, int(size) * 1024)
    return table


def descendants() -> dict[int, Process]:
    table = table_from_proc() if sys.platform == "linux" else table_from_ps()
    found = [os.getpid()]
    for pid in found:
        found += [child for child, process in table.items() if process.parent == pid]
    return {pid: table[pid] for pid in found[1:]}


def resident(tree: dict[int, Process]) -> int:
    """Add up resident memory; Linux can count a page that forks share just once."""
    if len(tree) < 2 or sys.platform != "linux":
        return sum(process.resident for process in tree.values())
    fields = (read_proc(f"{pid}/smaps_rollup").partition(b"\nPss:")[2].split() for pid in tree)
    return sum(int(words[0]) * 1024 for words in fields if words)


def become(request: Request, log: int) -> None:
    """Turn this child into the program, or else write the error's number to `log` and leave."""
    try:
        os.setsid()
        for number in (signal.SIGPIPE, signal.SIGXFSZ, signal.SIGINT):
            signal.signal(number, signal.SIG_DFL)
        for target, descriptor in enumerate(request.streams):
            os.dup2(descriptor, target)
        for kind, value in (
            (resource.RLIMIT_STACK, request.stack),
            (resource.RLIMIT_FSIZE, request.output + 1),
            (resource.RLIMIT_CORE, 0),
        ):
            _, hard = resource.getrlimit(kind)
            try:  # noqa: SIM105 (contextlib would add to every program's peak memory)
                resource.setrlimit(kind, (min(value, hard) if hard >= 0 else value, hard))
            except ValueError:
                pass  # macOS refuses some stack sizes below its own hard limit
        os.chdir(request.folder)
        os.execve(request.command[0], request.command, request.environment)
    except OSError as error:
        os.write(log, b"%d" % (error.errno or 1))
    finally:
        os._exit(127)


class Supervisor:
    """One run of one program."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.cpu = self.reaped_cpu = self.idle = 0.0
        self.peak = self.last_total = 0
        self.rest_until = 0.0
        self.period = UNTIMED_SAMPLE_SECONDS if request.cpu >= UNTIMED else SAMPLE_SECONDS
        self.status: int | None = None
        self.began = self.sampled = time.monotonic()
        reader, writer = os.pipe()
        self.pid = os.fork()
        if not self.pid:
            become(request, writer)
        os.close(writer)
        self.failure = int(os.read(reader, 16) or 0)
        # Files stay open, to be measured. A pipe must close when the program closes it.
        self.files = [each for each in request.streams[1:] if stat.S_ISREG(os.fstat(each).st_mode)]
        for descriptor in {reader, *request.streams} - set(self.files):
            os.close(descriptor)

    def reap(self) -> bool:
        """Collect the children that have ended; tell whether any is left."""
        while True:
            try:
                pid, status, used = os.wait4(-1, os.WNOHANG)
            except ChildProcessError:
                return False
            if not pid:
                return True
            self.reaped_cpu += used.ru_utime + used.ru_stime
            self.peak = max(self.peak, used.ru_maxrss * (1 if sys.platform == "darwin" else 1024))
            if pid == self.pid and self.status is None:
                self.status = status

    def reply(self, asked_to_stop: bool) -> bytes | None:
        """Return the facts if the run is over, or has to be; None while it may go on."""
        self.reap()
        if self.status is not None:
            return self.finish("")
        if asked_to_stop:
            return self.finish("asked")
        if time.monotonic() - self.sampled >= self.period:
            self.sample()
            if limit := self.broken_limit():
                return self.finish(limit)
        return None

    def sample(self) -> None:
        now = time.monotonic()
        tree = descendants()
        cpu = self.reaped_cpu + sum(process.cpu for process in tree.values())
        if cpu <= self.cpu and not any(process.wants_cpu for process in tree.values()):
            self.idle += now - self.sampled
        self.cpu = max(self.cpu, cpu)
        self.sampled = now
        self.sample_memory(tree)

    def sample_memory(self, tree: dict[int, Process]) -> None:
        """Rest after each slow reading, unless the limit may be broken."""
        at_most = sum(process.resident for process in tree.values())
        if len(tree) > 1 and self.sampled < self.rest_until and at_most <= self.request.memory:
            return
        before = time.process_time()
        total = resident(tree)
        self.rest_until = self.sampled + REST_FACTOR * (time.process_time() - before)
        # A child between vfork and exec doubles its parent: believe two readings in a row.
        self.peak = max(self.peak, min(total, self.last_total) if len(tree) > 1 else total)
        self.last_total = total

    def broken_limit(self) -> str:
        limits = self.request
        wall = self.sampled - self.began
        broken = {
            "memory": self.peak > limits.memory,
            "output": any(os.fstat(each).st_size > limits.output for each in self.files),
            "cpu": self.cpu > limits.cpu,
            "idle": wall > limits.wall and self.idle > limits.wall - limits.cpu,
            "starved": wall > limits.wall * STARVED_FACTOR,
        }
        return next((name for name, is_broken in broken.items() if is_broken), "")

    def finish(self, stopped: str) -> bytes:
        wall = time.monotonic() - self.began
        if stopped:  # without a subreaper, they can be found only while their parents live
            for pid in descendants():
                kill(pid)
        kill(-self.pid)  # and after that, only those of the group
        while self.reap():
            for pid in descendants():
                kill(pid)
            time.sleep(0.001)
        for descriptor in self.files:
            os.close(descriptor)
        facts = stopped or "-", self.status or 0, max(self.cpu, self.reaped_cpu), wall, self.peak
        return " ".join(map(str, (*facts, self.failure))).encode() + b"\n"


def kill(pid: int) -> None:
    try:  # noqa: SIM105 (as above)
        os.kill(pid, signal.SIGKILL)
    except OSError:
        pass


def receive(channel: _socket.socket) -> tuple[list[bytes], list[int]] | None:
    """Return a request's fields and descriptors (none for a stop), or None at the end of input."""
    try:
        header, control, _, _ = channel.recvmsg(4, _socket.CMSG_SPACE(12), _socket.MSG_WAITALL)
        length = int.from_bytes(header, sys.byteorder)
        body = channel.recv(length, _socket.MSG_WAITALL) if length else b""
    except OSError:
        return None
    streams = list(memoryview(control[0][2]).cast("i")) if control else []
    for descriptor in streams:
        os.set_inheritable(descriptor, False)
    if len(header) != 4 or len(body) != length:
        return None
    return body.split(b"\0")[:-1], streams


def main() -> None:
    if sys.platform == "linux":
        import ctypes

        ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    channel = _socket.socket(fileno=0)
    signals, wake = os.pipe()
    os.set_blocking(wake, False)
    signal.set_wakeup_fd(wake)
    for number in (signal.SIGCHLD, signal.SIGTERM, signal.SIGUSR1):
        signal.signal(number, lambda *_: None)
    run: Supervisor | None = None
    while True:
        ready = select.select([0, signals], [], [], run.period if run else None)[0]
        caught = os.read(signals, 4096) if signals in ready else b""
        ending = signal.SIGTERM in caught
        if run:
            if signal.SIGUSR1 in caught:
                run.request.wall *= 2.5
            if reply := run.reply(asked_to_stop=ending or 0 in ready):
                run = None
                try:
                    channel.sendall(reply)
                except OSError:
                    break
        elif 0 in ready and not ending:
            request = receive(channel)
            if request is None:
                break
            fields, streams = request
            if fields:  # else it is a stop that came after its program had ended
                run = Supervisor(Request(fields, streams))
        if ending:
            return
    os.execvp("rm", ["rm", "-rf", "--", sys.argv[1]])


if __name__ == "__main__":
    main()
