"""What the writers for both languages share: the walk over the layout, and the variables' names."""

from __future__ import annotations

import json
import keyword
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence

from judge.errors import UserError
from judge.inputs.language.description import Description
from judge.inputs.language.expressions import FUNCTIONS, Operation, Operator
from judge.inputs.language.model import Blank
from judge.inputs.language.multitest import scope_of_tests
from judge.inputs.language.plan import EitherStep, Field, LineStep, RepeatStep, Step, Term

_RESERVED = {
    *keyword.kwlist, *FUNCTIONS, "tokens", "sys", "range", "int", "float", "main", "cin", "string",
    "vector", "long", "double", "char", "short", "bool", "auto", "do", "new", "delete", "case",
    "default", "switch", "const", "this", "operator", "signed", "union", "void", "kind", "item",
    "given", "output", "answer", "solution", "require", "rng", "lines",
}  # fmt: skip
Branch = tuple[str, list[str]]  # a query's first word as a string literal, and its code


def indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


class Writer(ABC):
    """Each method returns lines of code."""

    def __init__(self, described: Description, work: Sequence[str] = ()) -> None:
        """`work` is code that follows the reading of each test."""
        self.described = described
        self.work = work
        self.tests = scope_of_tests(described.plan, evident=True)
        lines = scope_of_tests(described.plan)
        if work and lines and str(lines.count).lower() in ("t", "q", "tc", "tests"):
            self.tests = lines
        self.names: dict[Field, str] = {}
        for field in described.plan.fields:
            name = field.name + "_" if field.name in _RESERVED else field.name
            while not field.scope.is_option and name in self.names.values():
                name += "_"
            self.names[field] = name

    def whole(self) -> list[str]:
        lines = self.block(self.described.plan.steps)
        return lines if self.tests else [*lines, *self.work]

    def round_of(self, step: RepeatStep) -> list[str]:
        lines = self.block(step.body)
        return [*lines, *self.work] if step.inner is self.tests else lines

    def block(self, steps: Sequence[Step]) -> list[str]:
        lines = []
        for step in steps:
            if isinstance(step, LineStep):
                lines += self.line(step, gathered=False)
            elif isinstance(step, EitherStep):
                lines += self.either(step)
            elif not isinstance(step, Blank):
                lines += self.repeat(step)
        return lines

    def repeat(self, step: RepeatStep) -> list[str]:
        """The values of a counted repeat of one line are data, and are gathered in lists."""
        if step.inner.rounds:
            return self.open_loop(step)
        count = self.expression(step.inner.count)
        match step.body:
            case [LineStep() as line] if self.is_data(step, line):
                lists = [self.empty_list(field, line) for field in line.fields]
                return lists + self.loop(count, self.line(line, gathered=True))
        return self.loop(count, self.round_of(step))

    def is_data(self, step: RepeatStep, line: LineStep) -> bool:
        return step.inner is not self.tests and self.described.sizes.isdisjoint(line.fields)

    def either(self, step: EitherStep) -> list[str]:
        keys = [option.parts[0] for option in step.options]
        if not all(isinstance(key, str) for key in keys) or len(set(keys)) < len(keys):
            cause = 'each choice of "either" must start with its own word'
            raise UserError(f"to write its code, {cause}")
        rests = [option._replace(parts=option.parts[1:]) for option in step.options]
        bodies = [self.line(rest, gathered=False) for rest in rests]
        return self.branches(list(zip(map(json.dumps, keys), bodies, strict=True)))

    def expression(self, term: Term, is_inner: bool = False) -> str:
        if isinstance(term, Field):
            return self.length(self.names[term.text]) if term.text else self.names[term]
        if not isinstance(term, Operation):
            return str(term)
        operands = [self.expression(each, is_inner=True) for each in term.operands]
        text = self.operation(term.operator, operands)
        return f"({text})" if is_inner else text

    @abstractmethod
    def body(self) -> list[str]:
        """Read the whole input, inside a main function."""

    @abstractmethod
    def program(self) -> str: ...

    @abstractmethod
    def operation(self, operator: Operator, operands: list[str]) -> str: ...

    @abstractmethod
    def length(self, name: str) -> str: ...

    @abstractmethod
    def line(self, step: LineStep, gathered: bool) -> list[str]:
        """Read a line into new variables, or if `gathered` onto the ends of lists."""

    @abstractmethod
    def empty_list(self, field: Field, step: LineStep) -> str: ...

    @abstractmethod
    def loop(self, count: str, body: list[str]) -> list[str]: ...

    @abstractmethod
    def open_loop(self, step: RepeatStep) -> list[str]:
        """Read a repeat that has no count."""

    @abstractmethod
    def branches(self, branches: list[Branch]) -> list[str]:
        """Read a word, and go on with the branch for it."""
