"""Problems whose solutions read and write named files in place of the standard streams."""

from __future__ import annotations

import os
from pathlib import Path

from judge.errors import JuryError
from judge.execute.worker import Seat
from judge.grade.canonical import raw
from judge.problem.model import Problem


def folder(seat: Seat, problem: Problem, given: Path) -> Path | None:
    """Return a folder to run in, if the problem names an input file or links to the streams."""
    links = problem.programs.links
    if not problem.streams.input_file and not links:
        return None
    place = Path(seat.emptied_folder())
    if problem.streams.input_file:
        with open(place / problem.streams.input_file, "wb") as file:
            file.writelines(raw(given))
    for name, target in links.items():
        if name not in problem.streams:
            if not os.path.exists(os.path.dirname(target)):
                raise JuryError(f"the problem links {name} to {target}, which this system lacks")
            os.symlink(target, place / name)
    return place


def collect(seat: Seat, problem: Problem) -> bool:
    """Make the output file, if the program wrote one, the seat's output."""
    path = os.path.join(seat.folder, problem.streams.output_file)
    if not problem.streams.output_file or os.path.islink(path) or not os.path.isfile(path):
        return False
    seat.take_as_output(path)
    return True
