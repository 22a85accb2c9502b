"""Run the command of this tree and of an earlier release, each with its own cache and history."""

import io
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

from tests.benchmarks import pairs

ROOT = Path(__file__).parents[3]
EARLIER = "3c4c3a8"


class Release:
    def __init__(self, tree, home):
        self.tree = tree
        self.home = home
        subprocess.run([sys.executable, "-m", "compileall", "-q", tree / "judge"], check=True)

    def judge(self, *arguments):
        """Return the command line of `judge ARGUMENTS`."""
        variables = [
            f"PYTHONPATH={self.tree}",
            f"XDG_CACHE_HOME={self.home}/cache",
            f"XDG_DATA_HOME={self.home}/data",
        ]
        return ["env", *variables, sys.executable, "-P", "-m", "judge", *map(str, arguments)]

    def forget(self):
        """Empty the cache."""
        shutil.rmtree(self.home / "cache", ignore_errors=True)


def both(home):
    """Return this tree and the earlier release."""
    archive = subprocess.run(["git", "archive", EARLIER], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(home / "tree", filter="data")
    return Release(ROOT, home / "now"), Release(home / "tree", home / "earlier")


def compare(measure, releases, rounds, warm_up=1):
    """Return the two series of `measure(release)`, taken in turns."""
    now, earlier = releases
    return pairs.paired(lambda: measure(now), lambda: measure(earlier), rounds, warm_up)
