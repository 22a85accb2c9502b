"""Reading in C++, from `cin`, under `using namespace std`."""

from __future__ import annotations

import json

from judge.errors import UserError
from judge.inputs.code.writer import Branch, Writer, indented
from judge.inputs.language.expressions import Operator, variables
from judge.inputs.language.model import Blank
from judge.inputs.language.plan import Field, LineStep, RepeatStep

_TYPES = {"int": "long long", "real": "double"}
_LONG_LONG = range(-(2**63), 2**63)
_OPENING = ["#include <bits/stdc++.h>", "using namespace std;", "", "int main() {"]
_FAST_INPUT = ["ios::sync_with_stdio(false);", "cin.tie(nullptr);"]


class CppWriter(Writer):
    stream = "cin"  # what the lines at hand read from

    def body(self) -> list[str]:
        return self.whole()

    def program(self) -> str:
        return "\n".join([*_OPENING, *indented([*_FAST_INPUT, *self.body()]), "}"]) + "\n"

    def operation(self, operator: Operator, operands: list[str]) -> str:
        listed = ", ".join(operands)
        if operator == "^":
            return f"llround(pow({listed}))"
        if operator == "abs":
            return f"abs({listed})"
        if operator in ("min", "max"):
            return f"{operator}<long long>({listed})"
        return f" {operator} ".join(operands)

    def length(self, name: str) -> str:
        return f"(long long){name}.size()"

    def type_of(self, field: Field, step: LineStep) -> str:
        name = "string" if self.is_huge(field) else _TYPES.get(field.kind, "string")
        return name if field.scope is step.scope else f"vector<{name}>"

    def is_huge(self, field: Field) -> bool:
        """Tell whether the bounds let a whole number outgrow a long long. No count does."""
        if field.kind != "int" or field in self.described.sizes:
            return False
        return any(end not in _LONG_LONG for end in self.ends(field))

    def ends(self, field: Field) -> list[int]:
        """Return a field's constant bounds; on a side with none, those of the fields there."""
        found = []
        for side in self.described.ranges[field][:2]:
            stated = [limit.expr for limit in side if limit.stated]
            numbers = [int(each) for each in stated if isinstance(each, int | float)]
            others = (each for bound in stated for each in variables(bound))
            read = [each for each in others if isinstance(each, Field) and each in self.names]
            found += numbers or [end for each in read for end in self.ends(each)]
        return found

    def line(self, step: LineStep, gathered: bool) -> list[str]:
        lines = []
        for part in step.parts:
            if isinstance(part, str):
                lines.append(f"{{ string item; {self.stream} >> item; }}")
            else:
                lines += self.field(part, step, gathered)
        return lines

    def field(self, field: Field, step: LineStep, gathered: bool) -> list[str]:
        name = self.names[field]
        size = "" if field.scope is step.scope else self.expression(field.scope.count)
        if gathered:
            making = f"{name}.emplace_back({size});"
            name += ".back()"
        elif size:
            making = f"{self.type_of(field, step)} {name}({size});"
        else:
            making = f"{self.type_of(field, step)} {name};"
        if size:
            return [making, f"for (auto& item : {name}) {self.stream} >> item;"]
        return [making, f"{self.stream} >> {name};"]

    def empty_list(self, field: Field, step: LineStep) -> str:
        return f"vector<{self.type_of(field, step)}> {self.names[field]};"

    def loop(self, count: str, body: list[str]) -> list[str]:
        return [f"for (long long left_ = {count}; left_ > 0; --left_) {{", *indented(body), "}"]

    def open_loop(self, step: RepeatStep) -> list[str]:
        if not step.written.closing:
            return ["while (cin >> ws, !cin.eof()) {", *indented(self.round_of(step)), "}"]
        # A whole line is read to see whether it closes. If not, the first step parses that line.
        steps = [each for each in step.body if not isinstance(each, Blank)]
        if steps and isinstance(steps[0], RepeatStep):
            raise UserError('to write its code, "repeat until" must start with a plain line')
        self.stream = "line_"
        first = self.block(steps[:1])
        self.stream = "cin"
        closing = json.dumps(" ".join(step.written.closing))
        body = [
            f'if (text_.substr(0, text_.find_last_not_of(" \\r") + 1) == {closing}) break;',
            "istringstream line_(text_);",
            *first,
            *self.block(steps[1:]),
        ]
        return ["for (string text_; getline(cin >> ws, text_);) {", *indented(body), "}"]

    def branches(self, branches: list[Branch]) -> list[str]:
        (key, body), *others = branches
        lines = [f"if (string kind; {self.stream} >> kind, kind == {key}) {{", *indented(body)]
        for key, body in others:
            lines += [f"}} else if (kind == {key}) {{", *indented(body)]
        return [*lines, "}"]
