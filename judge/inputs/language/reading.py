"""Take an input apart by its format, line by line."""

from __future__ import annotations

import re
from collections.abc import Sequence

from judge.inputs.language.expressions import evaluate
from judge.inputs.language.kinds import REAL
from judge.inputs.language.model import IllegalError, Line
from judge.inputs.language.plan import EitherStep, Field, LineStep, Plan, RepeatStep, Scope, Step
from judge.inputs.language.printing import line_text, spelt
from judge.inputs.language.table import Cell, Column, Table
from judge.records import NamedTuple

_MOST_DIGITS = 1000
_WHOLE = re.compile(f"[-+]?[0-9]{{1,{_MOST_DIGITS}}}")
_MOST_EMPTY_ROUNDS = 10**6  # rounds that read no line, as arrays of no elements make them
_MANY_ROUNDS = 50
_BATCH = 5000  # lines
_Found = list[tuple[Field, Column]]  # what one line adds to the columns


class _NumberLine(NamedTuple):
    fields: list[Field]
    pattern: re.Pattern[str]


def lines_of(text: bytes) -> list[list[str]]:
    return [line.split() for line in _whole_lines(text)]


def _whole_lines(text: bytes) -> list[str]:
    return text.decode("utf-8-sig", "surrogateescape").split("\n")


def read(plan: Plan, text: bytes) -> Table:
    """Raises IllegalError if the layout does not fit. `checking` looks at the constraints."""
    return Reader(plan, text).read()


class Reader:
    """Besides the table, it keeps some facts about the lines that it has read."""

    def __init__(self, plan: Plan, text: bytes) -> None:
        self.plan = plan
        self.lines = _whole_lines(text)
        self.at = 0  # the index of the next line
        self.columns: dict[Field, list[Cell]] = {field: [] for field in plan.fields}
        self.latest: dict[Field, float] = {}  # the last value of each field that may be a count
        # A huge count must not keep it going round. Each of 8 nested blocks may count a line.
        self.rounds_left = _MOST_EMPTY_ROUNDS + 8 * len(self.lines)
        self.borders: list[int] = []  # the lines between the rounds of the repeat that ended last
        self.after_blank: set[int] = set()  # the layout's lines that were read after a blank one
        self.after_text: set[int] = set()  # and those that were read after none

    def read(self) -> Table:
        plan = self.plan
        self.block(plan.steps)
        if self.peek():
            last = plan.format.layout[-1].line
            raise IllegalError(last, f"its line {self.at + 1} comes after the format's end")
        table = Table(plan)
        table.columns.update(self.columns)
        for scope in plan.scopes[1:]:
            table.counts[scope] = table.count_in(scope.count, scope.parent)
        return table

    def peek(self) -> list[str]:
        """Skip blank lines, and return the words of the next line; none at the end."""
        while self.at < len(self.lines):
            if words := self.lines[self.at].split():
                return words
            self.at += 1
        return []

    def count(self, scope: Scope) -> int:
        try:
            count = evaluate(scope.count, self.latest.__getitem__)
        except ArithmeticError:
            count = None
        if not isinstance(count, int) or count < 0:
            value = "undefined" if count is None else count
            raise IllegalError(scope.line, f"{spelt(scope.count)} is {value} at its line {self.at}")
        return count

    def block(self, steps: Sequence[Step]) -> None:
        for step in steps:
            if isinstance(step, LineStep):
                self.keep(self.line(step))
            elif isinstance(step, EitherStep):
                self.either(step)
            elif isinstance(step, RepeatStep):
                self.repeat(step)

    def repeat(self, step: RepeatStep) -> None:
        closing = list(step.written.closing)
        ending = f'its closing line "{" ".join(closing)}"' if closing else "the repeat does"
        borders = [self.at]

        def read_round() -> None:
            self.rounds_left -= 1
            if self.rounds_left < 0 or (step.inner.rounds and not self.peek()):
                raise IllegalError(step.written.line, f"it ends before {ending}")
            self.block(step.body)
            borders.append(self.at)

        if rounds := step.inner.rounds:
            while self.peek() != closing:  # with no closing line, this stops at the end
                read_round()
            self.columns[rounds].append(len(borders) - 1)
        else:
            count = self.count(step.inner)
            shape = _line_of_numbers(step) if count >= _MANY_ROUNDS else None
            while len(borders) <= count:
                read_round()
                # The last round is left to `read_round` too, which keeps the other facts.
                if shape and (lines := min(count - len(borders), _BATCH)) > 0:
                    if self.take_numbers(shape, lines):
                        borders += range(self.at - lines + 1, self.at + 1)
                    else:
                        shape = None
        if closing:
            self.at += 1
        self.borders = borders

    def take_numbers(self, shape: _NumberLine, count: int) -> bool:
        """Read so many lines at once, or none unless each has the shape."""
        lines = self.lines[self.at : self.at + count]
        if len(lines) < count or not all(map(shape.pattern.fullmatch, lines)):
            return False
        numbers = list(map(int, " ".join(lines).split()))
        for place, field in enumerate(shape.fields):
            self.columns[field] += numbers[place :: len(shape.fields)]
        self.at += count
        return True

    def either(self, step: EitherStep) -> None:
        start = self.at
        for number, option in enumerate(step.options):
            try:
                self.keep([*self.line(option), (step.choice, [number])])
                return
            except IllegalError:
                self.at = start
        words = self.peek()
        found = f'its line {self.at + 1}, "{_cut(words)}",' if words else "its end"
        raise IllegalError(step.written.line, f"{found} fits none of the choices")

    def keep(self, found: _Found) -> None:
        for field, values in found:
            self.columns[field] += values
            if field.length:
                self.columns[field.length] += (len(str(value)) for value in values)

    def line(self, step: LineStep) -> _Found:
        """Read one line. The caller keeps what it holds, as an `either` may try another."""
        start = self.at
        words = self.peek()
        found, needed = self.split(step, words)
        written = step.written
        if needed == 0:  # only arrays of no elements, whose line may be blank or absent
            self.at = start
        elif not words:
            raise IllegalError(written.line, f'it ends where "{line_text(written)}" belongs')
        elif needed != len(words):
            amount = "1 value" if len(words) == 1 else f"{len(words)} values"
            excess = "too few" if needed > len(words) else "too many"
            raise self.fault(written, f'has {amount}, {excess} for "{line_text(written)}"')
        else:
            if self.at and not self.lines[self.at - 1].strip():
                self.after_blank.add(written.line)
            else:
                self.after_text.add(written.line)
            self.at += 1
        return found

    def split(self, step: LineStep, words: list[str]) -> tuple[_Found, int]:
        """Share a line's words among its parts. Also return how many words those need."""
        found: _Found = []
        needed = 0
        for part in step.parts:
            if isinstance(part, str) or part.scope is step.scope:
                size = 1
            elif rounds := part.scope.rounds:
                size = max(len(words) - needed, 1)
                found.append((rounds, [size]))
            else:
                size = self.count(part.scope)
            taken = words[needed : needed + size]
            needed += size
            if len(taken) < size:
                break
            if isinstance(part, Field):
                values = self.converted(part, taken, step.written)
                found.append((part, values))
                if part.scope is step.scope:
                    self.remember(part, values[0])
            elif taken != [part]:
                raise self.fault(step.written, f'has "{_cut(taken)}" where "{part}" belongs')
        return found, needed

    def remember(self, field: Field, value: Cell) -> None:
        if not isinstance(value, str):
            self.latest[field] = value
        elif field.length:
            self.latest[field.length] = len(value)

    def converted(self, field: Field, words: list[str], line: Line) -> Column:
        if field.kind == "int":
            if not _are_digits(words):
                self.require(_WHOLE, words, line, f"{field}, which is a whole number")
            return list(map(int, words))
        if field.kind == "real" and self.plan.is_settled:  # until then its decimals are wanted
            self.require(REAL, words, line, f"{field}, which is a number")
            return list(map(float, words))
        return words

    def require(self, shape: re.Pattern[str], words: list[str], line: Line, what: str) -> None:
        if not all(map(shape.fullmatch, words)):
            odd = next(word for word in words if not shape.fullmatch(word))
            raise self.fault(line, f'has "{_cut([odd])}" for {what}')

    def fault(self, line: Line, cause: str) -> IllegalError:
        return IllegalError(line.line, f"its line {self.at + 1} {cause}")


def _line_of_numbers(step: RepeatStep) -> _NumberLine | None:
    """Return the shape of a round, if that is one line of single whole numbers."""
    line, *others = step.body
    if others or not isinstance(line, LineStep):
        return None
    fields = [field for field in line.fields if field.kind == "int" and field.scope is line.scope]
    if len(fields) < len(line.parts):
        return None
    numbers = " +".join([_WHOLE.pattern] * len(fields))
    return _NumberLine(fields, re.compile(f"{numbers}[ \r]*"))


def _are_digits(words: list[str]) -> bool:
    """Tell quickly, for the usual case, that each matches `_WHOLE`."""
    joined = "".join(words)
    return joined.isascii() and joined.isdigit() and max(map(len, words)) <= _MOST_DIGITS


def _cut(words: list[str]) -> str:
    text = " ".join(words[:20])
    return text if len(text) <= 40 else text[:37] + "..."
