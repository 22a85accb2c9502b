"""A workspace whose snippets are awkward to export, and the running of pasted code."""

import shutil
import subprocess
import sys

from judge.config import workspace
from judge.config.workspace import KIT_SNIPPETS
from tests.shared import made_once
from tests.toolchains import need

AWKWARD = r"""$1 ${2:x} $HOME \$ \\ \} \{ {} `echo no` \` </script><b>&amp; "한글"	tab
endsnippet
a line that ends in \
$0"""
WORKSPACE = {
    "problems/.keep": b"",
    "snippets/mine/awkward.py": f'''from snippets import crt


def awkward():
    """Return "text" with <i>markup</i> and $1."""
    return str(crt([1, 2], [4, 9])[0]) + r"""{AWKWARD}"""
'''.encode(),
    "snippets/mine/awkward.hpp": f"""#pragma once
#include <string>
#include "snippets/modular/crt.hpp"

/// Return "text" with <i>markup</i> and $1.
inline std::string awkward() {{
    return std::to_string(crt({{1, 2}}, {{4, 9}}).x) + R"({AWKWARD})";
}}
""".encode(),
}


def shrink_kit(patch):
    """Let the judge in this process see a third of the kit, as exporting all of it takes seconds."""

    def copy(folder):
        for topic in ("euclid", "modular", "primes"):
            shutil.copytree(KIT_SNIPPETS / topic, folder / "snippets" / topic)
        shutil.copy(KIT_SNIPPETS / "words.toml", folder / "snippets")

    patch.setattr(workspace, "KIT_SNIPPETS", made_once("small kit", copy) / "snippets")


def value_of(expression, code, filetype, folder):
    """Return what the expression prints as, in a program that has nothing but this code."""
    folder = folder / "alone"
    folder.mkdir(exist_ok=True)
    if filetype == "python":
        source = f"{code}\nprint({expression}, end='')\n"
        (folder / "main.py").write_text(source, encoding="utf-8")
        command = [sys.executable, "-I", "-S", "-X", "utf8", "main.py"]
    else:
        source = f"{code}\n#include <iostream>\nint main() {{ std::cout << {expression}; }}\n"
        (folder / "main.cpp").write_text(source, encoding="utf-8")
        flags = ["-std=c++11", "-Wall", "-Wextra", "-Werror"]
        subprocess.run([need("g++"), *flags, "main.cpp", "-o", "main"], cwd=folder, check=True)
        command = [folder / "main"]
    return subprocess.check_output(command, cwd=folder, encoding="utf-8", timeout=60)
