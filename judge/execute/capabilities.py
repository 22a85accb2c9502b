"""What this system offers: toolchains, and the limits that can be enforced."""

from __future__ import annotations

from collections.abc import Mapping

from judge.config import toolchain
from judge.config.languages import LANGUAGES, Language
from judge.errors import UserError
from judge.execute import system
from judge.execute.launcher import Capability, Limits, Run
from judge.execute.pool import Pool
from judge.execute.sandbox import Sandbox
from judge.execute.worker import Program
from judge.storage import cache


def languages(table: Mapping[str, Language]) -> list[Capability]:
    return [_language(name, language) for name, language in table.items()]


def _language(name: str, language: Language) -> Capability:
    commands = [command for command in (language.compile, language.run) if command]
    tools = [command[0] for command in commands if "{" not in command[0]]
    try:
        paths = [toolchain.resolve(tool, name) for tool in tools]
        details = paths[:1]
        if paths and name in LANGUAGES:  # what --version does to another tool is unknown
            details = toolchain.ask(paths[0], "--version").splitlines()[:1] + details
    except toolchain.MissingToolError as error:
        return Capability(name, "missing", error.cause)
    except UserError as error:
        return Capability(name, "missing", str(error))
    return Capability(name, "ok", ", ".join(details))


def limits() -> list[Capability]:
    with Pool(1) as pool:
        seat = pool.worker().seat("solution")

        def run(command: tuple[str, ...], limits: Limits) -> tuple[Run, str]:
            seat.start(Program(command, ()), limits)
            return seat.wait(), seat.output.read_text(errors="replace")

        least_memory, stack = system.probe_shell(run)
        launcher = pool.launchers.capability()
    memory = f"peak resident; the least that it reports is {least_memory:.1f} MiB"
    rows = [
        launcher,
        Capability("CPU time", "ok", "all threads and children, with a wall guard"),
        Capability("memory", "ok", memory),
        _output(),
        stack,
        system.clean_up_capability(),
        _sandbox(),
    ]
    for name, path, variable in (
        ("cache", cache.folder(), "XDG_CACHE_HOME"),
        ("scratch folder", pool.scratch.parent, "TMPDIR"),
    ):
        if system.forbids_programs(path):
            details = f"{path} is mounted noexec; set {variable} to another folder"
            rows.append(Capability(name, "no", details))
    return rows


def _output() -> Capability:
    if system.FILE_TOO_LARGE is None:
        return Capability("output", "partly", "standard output and standard error, not other files")
    return Capability("output", "ok", "standard output, standard error and each file")


def _sandbox() -> Capability:
    try:
        Sandbox()
    except UserError as error:
        return Capability("sandbox", "no", str(error))
    return Capability("sandbox", "ok", "bubblewrap works")
