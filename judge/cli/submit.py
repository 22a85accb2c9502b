"""judge submit"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from contextlib import ExitStack
from pathlib import Path

from judge import host
from judge.cli import options, output, running
from judge.cli.selection import Selection, select
from judge.cli.testing import once
from judge.cli.testing.request import Request
from judge.errors import SourceError, UserError, shown
from judge.execute.build import Builder
from judge.execute.pool import Pool
from judge.grade import verdict
from judge.grade.programs import CompileError
from judge.judging.session import Session
from judge.practice import site_verdicts, store
from judge.practice.recording import is_users_own
from judge.problem import locate
from judge.render.attribution import missing_address
from judge.render.portability import rejections
from judge.render.submission import Submission
from judge.report import verdicts
from judge.report.text import Meter, printable, warn, wrapped
from judge.storage import cache, files
from judge.submit import browser, extension, pages
from judge.text.encoding import encode

_FORCE = "--force submits it anyway"


def configure(parser: ArgumentParser) -> None:
    running.add_subjects(parser)
    parser.add_argument("--force", action="store_true", help="submit even if a case fails")
    options.add_port(parser, extension.PORT, "for the cph-submit extension")
    running.add_options(parser)


def run(arguments: Namespace) -> int:
    if arguments.define or arguments.debug:
        raise UserError("a submission is judged as the site builds it; leave out -D and --debug")
    words = tuple(filter(None, (arguments.problem, arguments.file)))
    selection = select(words, arguments.lang)
    if selection.notes:  # the wrong file would cost a penalty
        raise UserError(f"not submitted: {selection.notes[0]}")
    file = selection.files[0]
    is_named = any(Path(word).is_file() for word in words) or arguments.file
    if not is_named and not is_users_own(file, selection.problem_or_blank()):
        raise UserError(f"not submitted: there is no solution of yours, only {shown(file)}")
    chosen = running.session_options(arguments)
    with ExitStack() as stack:
        builder = Builder(stack.enter_context(Pool(arguments.jobs)))
        problem = selection.problem_or_blank()
        session = Session(problem, selection.files[0], selection.workspace, chosen, builder)
        address = pages.address_of(problem)
        compiler = extension.compiler_for(address, session.submission.target)
        # The port opens before the cases run, so that the wait for a poll is over sooner.
        offer = _opened(arguments.port, stack) if compiler else None
        status = _judged(selection, Request(words, chosen), session)
        if status and not arguments.force:
            warn(f"not submitted; {_FORCE}", label="")
            return status
        _require_fit(session.submission, arguments.force)
        _remember(session)
        text = session.submission.text
        Meter().show("waiting for the cph-submit extension", at_once=True)
        if offer and compiler and offer.make(address, compiler, _as_unicode(text)):
            _say(f"the cph-submit extension took it, to submit as {compiler.name}")
        else:
            Meter().clear()
            if offer:
                warn("no cph-submit extension asked for it", label="")
            _hand_over(session, address)
    marking = host.command_line(["judge", "mark", arguments.problem or problem.id])
    _say(f"only the site can say that it arrived; then: {marking} ac (or wa, tle...)")
    return 0


def _say(text: str) -> None:
    verdicts.line(wrapped(printable(text)))


def _opened(port: int, stack: ExitStack) -> extension.Offer | None:
    try:
        return stack.enter_context(extension.Offer(port))
    except OSError as error:
        warn(
            f"port {port} cannot be used ({error.strerror}), so the cph-submit extension cannot "
            "be reached; CPH in an open VS Code probably has the port, or another judge submit"
        )
        return None


def _judged(selection: Selection, request: Request, session: Session) -> int:
    """Return the exit status of judge test. Where no case can be judged, only build."""
    problem = session.problem
    if problem.cases and not problem.refusal:
        (result,) = once.judge_files(selection, request, session.builder)
        if result.submission != session.submission.text:
            raise UserError(f"not submitted: {result.solution} changed while it was judged")
        return verdict.exit_status([result.verdict, *(case.verdict for case in result.cases)])
    session = running.open_session(selection, selection.files[0], request.options, session.builder)
    try:
        session.build()
    except CompileError as error:
        verdicts.show_log(error.log, is_build=True)
        verdicts.headline("CE", f"  {printable(error.reason)}")
        return 1
    cause = problem.refusal.reason if problem.refusal else "there are no cases"
    warn(f"{session.heading.solution} builds, but is untested: {cause}")
    return 0


def _require_fit(submission: Submission, force: bool) -> None:
    for note in missing_address(submission.text, submission.target.site):
        warn(note)
    if force:
        return
    if broken := rejections(submission):
        raise SourceError(f"not submitted: {broken[0]}; {_FORCE}")
    if locate.is_untouched_starter(submission.source):
        raise SourceError(f"not submitted: {submission.shown} is still the starter; {_FORCE}")


def _as_unicode(text: str) -> str:
    return encode(text).decode(errors="replace")


def _hand_over(session: Session, address: str) -> None:
    """Some sites take only a file, and some machines have no clipboard, so there is a file too."""
    submission = session.submission
    path = store.location(session.workspace).with_name("submission") / submission.filename
    files.write(path, encode(submission.text), replace=True)
    try:
        output.copy(submission.text)
    except UserError:
        warn("the clipboard cannot be reached", label="")
    _say(f"the submission is in {shown(path)}")
    page = pages.submit_page(address)
    if pages.has_closed(address, session.problem):
        _say("BOJ has closed, so there is no page to submit it on")
    elif not page:
        _say('the problem has no address, so no page is opened; "url" in problem.yaml gives it one')
    elif browser.opens(page):
        _say(f"asked the browser to open {page}")
    else:
        _say(f"submit it at {page}")


def _remember(session: Session) -> None:
    submission = session.submission
    submitted = site_verdicts.Submitted(
        session.heading.language,
        submission.source.name,
        submission.source_text,
        cache.digest(submission.text),
        is_certain=True,
    )
    site_verdicts.remember(store.location(session.workspace), session.problem.id, submitted)
