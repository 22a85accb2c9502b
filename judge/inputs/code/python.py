"""Reading in Python: the words lie on a stack, with the next one on top."""

from __future__ import annotations

import json

from judge.inputs.code.writer import Branch, Writer, indented
from judge.inputs.language.expressions import FUNCTIONS, Operator
from judge.inputs.language.plan import Field, LineStep, RepeatStep

_OPERATORS = {"/": "//", "^": "**"}


class PythonWriter(Writer):
    next_word = "tokens.pop()"

    def value(self, field: Field) -> str:
        """Return the expression that reads one value."""
        convert = {"int": "int", "real": "float"}.get(field.kind)
        return f"{convert}({self.next_word})" if convert else self.next_word

    def body(self) -> list[str]:
        return ["tokens = sys.stdin.read().split()[::-1]", *self.whole()]

    def program(self) -> str:
        lines = ["import sys", "", "", "def main():", *indented(self.body()), "", "", "main()"]
        return "\n".join(lines) + "\n"

    def operation(self, operator: Operator, operands: list[str]) -> str:
        if operator in FUNCTIONS:
            return f"{operator}({', '.join(operands)})"
        return f" {_OPERATORS.get(operator, operator)} ".join(operands)

    def length(self, name: str) -> str:
        return f"len({name})"

    def line(self, step: LineStep, gathered: bool) -> list[str]:
        lines = []
        for part in step.parts:
            if isinstance(part, str):
                lines.append(self.next_word)
                continue
            value = self.value(part)
            if part.scope is not step.scope:
                value = f"[{value} for _ in range({self.expression(part.scope.count)})]"
            name = self.names[part]
            lines.append(f"{name}.append({value})" if gathered else f"{name} = {value}")
        return lines

    def empty_list(self, field: Field, step: LineStep) -> str:
        return f"{self.names[field]} = []"

    def loop(self, count: str, body: list[str]) -> list[str]:
        return [f"for _ in range({count}):", *indented(body or ["pass"])]

    def open_loop(self, step: RepeatStep) -> list[str]:
        body = indented(self.round_of(step))
        closing = step.written.closing
        if not closing:
            return ["while tokens:", *body]
        ahead = f"tokens[-{len(closing)}:]"
        return [f"while {ahead} != {json.dumps(closing[::-1])}:", *body, f"del {ahead}"]

    def branches(self, branches: list[Branch]) -> list[str]:
        lines = [f"kind = {self.next_word}"]
        for at, (key, body) in enumerate(branches):
            lines += [f"{'elif' if at else 'if'} kind == {key}:", *indented(body or ["pass"])]
        return lines
