"""Kattis' protocol: `validator INPUT ANSWER FEEDBACK_DIR/ [FLAGS]` exits with 42 or 43.

It reads the solution's output, and leaves its messages and its score in the feedback folder.
"""

from __future__ import annotations

import re

from judge.errors import JuryError
from judge.execute.worker import Worker
from judge.grade.protocols.calls import (
    NUMBER,
    Call,
    CaseFiles,
    Convention,
    Reply,
    by_share,
    last_words,
    share_in,
    text_of,
)
from judge.grade.verdict import Ruling
from judge.storage import files

ACCEPTED = 42
REJECTED = 43


def _call(worker: Worker, case: CaseFiles) -> Call:
    feedback = worker.folder / "feedback"
    files.remove_tree(feedback)
    feedback.mkdir()
    answer = case.answer_or_empty(worker)
    return Call(
        (case.given, answer, f"{feedback}/", *case.flags), writes=feedback, stdin=case.output
    )


def _read(reply: Reply) -> Ruling | None:
    if reply.exit == REJECTED:
        return Ruling("WA", _message(reply) or "rejected")
    if reply.exit != ACCEPTED:
        if cause := last_words(reply.written / "judgeerror.txt"):
            raise JuryError(f"{reply.name} failed: {cause}", text_of(reply.errors))
        return None
    multiplier = text_of(reply.written / "score_multiplier.txt")
    score = text_of(reply.written / "score.txt")
    if multiplier and score:
        raise JuryError(f"{reply.name} may write score.txt or score_multiplier.txt, not both")
    if multiplier:
        share = share_in(multiplier)
        if share is None:
            raise _misstated(reply, "score_multiplier.txt", "a number from 0 to 1", multiplier)
        return by_share(share, _message(reply))
    if score:
        if not re.fullmatch(f"[-+]?{NUMBER}", score):
            raise _misstated(reply, "score.txt", "a number", score)
        return Ruling("AC", points=float(score))
    return Ruling("AC")


def _message(reply: Reply) -> str:
    feedback = reply.written
    return last_words(feedback / "judgemessage.txt", feedback / "teammessage.txt", reply.errors)


def _misstated(reply: Reply, file: str, wanted: str, found: str) -> JuryError:
    return JuryError(f'{reply.name} must write {wanted} to {file}, not "{found[:40]}"')


CONVENTION = Convention(_call, _call, _read)
