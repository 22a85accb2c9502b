"""Time the long waits beside an earlier release: `python -m tests.benchmarks.waits [WORK...]`.

A work takes a new folder and the two releases, and yields a name and two series for each row.
"""

import sys

from tests.benchmarks import pairs
from tests.benchmarks.waits import archive, inputs, releases, starts


def rows(home):
    both = releases.both(home)
    for work in [*starts.WORK, *inputs.WORK, *archive.WORK]:
        if work.__name__ in sys.argv or len(sys.argv) == 1:
            (folder := home / work.__name__).mkdir()
            for name, series in work(folder, both):
                yield pairs.row(name, *series)


with pairs.own_home() as home:
    pairs.print_table("Waits", ["work", "now", releases.EARLIER, "ratio"], rows(home))
