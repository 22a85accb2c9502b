"""Python for a problem's own programs: a checker's reading, and a generator's writing."""

from __future__ import annotations

import json

from judge.errors import UserError
from judge.inputs.code.python import PythonWriter
from judge.inputs.code.writer import indented
from judge.inputs.language.expressions import variables
from judge.inputs.language.limits import Limit
from judge.inputs.language.plan import EitherStep, Field, LineStep, RepeatStep

_SMALL = 8  # above the least value: a brute force must keep up, and small values collide


class TokensWriter(PythonWriter):
    """Reads from `given`, the `Tokens` of `bezout.checker`."""

    next_word = "given.token()"

    def body(self) -> list[str]:
        return self.whole()

    def value(self, field: Field) -> str:
        return {"int": "given.integer()", "real": "given.real()"}.get(field.kind, self.next_word)

    def open_loop(self, step: RepeatStep) -> list[str]:
        closing = step.written.closing
        if len(closing) > 1:
            raise UserError("a checker sees only one word ahead, too few for the closing line")
        last = json.dumps(closing[0]) if closing else "None"
        return [f"while given.peek() not in {{{last}}}:", *indented(self.round_of(step))]


class GeneratorWriter(PythonWriter):
    """Draws small values from `rng` within their plain bounds, and adds each line to `lines`."""

    def body(self) -> list[str]:
        return self.whole()

    def is_data(self, step: RepeatStep, line: LineStep) -> bool:
        return False

    def line(self, step: LineStep, gathered: bool) -> list[str]:
        lines = []
        items = []
        for part in step.parts:
            if isinstance(part, str):
                items.append(json.dumps(part))
            elif part.scope is step.scope:
                lines.append(f"{self.names[part]} = {self.value(part)}")
                items.append(self.names[part])
            else:
                count = self.expression(part.scope.count)
                lines.append(f"{self.names[part]} = [{self.value(part)} for _ in range({count})]")
                items.append(f"*{self.names[part]}")
        return [*lines, f"lines.append([{', '.join(items)}])"]

    def value(self, field: Field) -> str:
        if choices := field.words_of("one of"):
            listed = list(map(int, choices)) if field.kind == "int" else list(choices)
            return f"rng.choice({json.dumps(listed)})"
        if field.length:
            letters = json.dumps(self.described.letters[field], ensure_ascii=False)
            return f'"".join(rng.choices({letters}, k={self.value(field.length)}))'
        low, high = self.ends(field)
        if low == high:
            return low
        if field.kind == "real":
            return f"round(rng.uniform({low}, {high}), {field.digits})"
        return f"rng.randint({low}, {high})"

    def ends(self, field: Field) -> tuple[str, str]:
        limits = self.described.ranges[field]
        seen_low, seen_high = self.described.seen[field]
        low = max(_numbers(limits.lows), default=seen_low)
        high = min(_numbers(limits.highs), default=max(seen_high, low + _SMALL))
        low = min(max(low, -_SMALL), high)
        lows = self.earlier_values(limits.lows, field)
        highs = self.earlier_values(limits.highs, field)
        high = min(high, max(low, 0) + _SMALL * (1 + len(lows)))
        if lows and lows == highs:
            return lows[0], lows[0]
        return _tightest("max", low, lows), _tightest("min", high, highs)

    def earlier_values(self, limits: list[Limit], field: Field) -> list[str]:
        """Return the bounds that rest on single values which the code has drawn by then."""
        found = []
        for limit in limits:
            named = list(variables(limit.expr))
            are_drawn = all(self.is_drawn_before(each, field) for each in named)
            if named and are_drawn and not limit.when:
                found.append(self.expression(limit.expr))  # type: ignore[arg-type]
        return found

    def is_drawn_before(self, other: object, field: Field) -> bool:
        if not isinstance(other, Field) or other.kind != "int" or other not in self.names:
            return False
        is_in_reach = other.scope in field.scope.path[:-1] or other.line == field.line
        return is_in_reach and other.scope in field.scope.path and other.order < field.order

    def either(self, step: EitherStep) -> list[str]:
        lines = [f"kind = rng.randrange({len(step.options)})"]
        for at, option in enumerate(step.options):
            lines += [
                f"{'elif' if at else 'if'} kind == {at}:",
                *indented(self.line(option, False)),
            ]
        return lines

    def open_loop(self, step: RepeatStep) -> list[str]:
        closing = step.written.closing
        end = [f"lines.append({json.dumps(closing)})"] if closing else []
        return [*self.loop("rng.randint(1, 3)", self.round_of(step)), *end]


def _numbers(limits: list[Limit]) -> list[float]:
    return [each.expr for each in limits if isinstance(each.expr, int | float) and not each.when]


def _tightest(function: str, number: float, others: list[str]) -> str:
    return f"{function}({', '.join([str(number), *others])})" if others else str(number)
