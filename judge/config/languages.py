"""The languages, as a table. judge.yaml changes and adds rows."""

from __future__ import annotations

from judge.records import NamedTuple

PLACEHOLDERS = ("source", "program", "folder", "main", "memory", "std", "stack")
_FAMILIES = {".py": "python", ".cpp": "cpp", ".c": "c", ".java": "java", ".rs": "rust"}


class Language(NamedTuple):
    """Commands are argument lists with {placeholders}; no shell reads them."""

    name: str
    extensions: tuple[str, ...]
    compile: tuple[str, ...] = ()
    run: tuple[str, ...] = ("{program}",)
    debug: tuple[str, ...] = ()  # added to `compile` by --debug
    flags: tuple[str, ...] = ()  # the user's, added to `compile`; with none, to `run`

    @property
    def extension(self) -> str:
        return self.extensions[0]

    @property
    def family(self) -> str:
        """The built-in language whose source this is, such as python for PyPy; else empty."""
        return _FAMILIES.get(self.extension, "")

    @property
    def kit(self) -> str | None:
        """The extension of the snippets that this language can use."""
        return {"python": ".py", "cpp": ".hpp"}.get(self.family)


# Programs that do nothing. If one of them fails, the toolchain is at fault.
EMPTY_PROGRAMS = {
    "python": "",
    "cpp": "#include <cstdio>\nint main() {}\n",
    "c": "#include <stdio.h>\nint main(void) { return 0; }\n",
    "java": "public class Main { public static void main(String[] words) {} }\n",
    "rust": "fn main() {}\n",
}
SANITIZERS = "-fsanitize=address,undefined"
_DEBUG = ("-g", "-O1", SANITIZERS, "-fno-sanitize-recover=all")
LANGUAGES = {
    language.name: language
    for language in (
        Language("python", (".py", ".py3"), run=("python3", "{source}")),
        Language("pypy", (".py", ".py3"), run=("pypy3", "{source}")),
        Language(
            "cpp",
            (".cpp", ".cc", ".cxx", ".c++", ".C"),
            ("g++", "-std={std}", "-O2", "-pipe", "{source}", "-o", "{program}"),
            debug=(*_DEBUG, "-D_GLIBCXX_ASSERTIONS"),
        ),
        Language(
            "c",
            (".c",),
            ("gcc", "-std={std}", "-O2", "{source}", "-o", "{program}", "-lm"),
            debug=_DEBUG,
        ),
        Language(
            "java",
            (".java",),
            ("javac", "-J-XX:-UsePerfData", "-encoding", "UTF-8", "-d", ".", "{source}"),
            (
                *("java", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xss{stack}m", "-Xmx{memory}m"),
                *("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"),
                *("-cp", "{folder}", "{main}"),
            ),
        ),
        Language(
            "rust",
            (".rs",),
            ("rustc", "--edition={std}", "-O", "{source}", "-o", "{program}"),
            debug=("-g", "-Cdebug-assertions=on"),
        ),
    )
}
