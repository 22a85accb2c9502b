"""Widen a guess, so that it allows one more input that is known to be legal."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from judge.inputs.language import checking
from judge.inputs.language.description import Description
from judge.inputs.language.expressions import is_number
from judge.inputs.language.model import Chain, FormatError, IllegalError, Rule, Trait


def stretched(described: Description, name: str, text: bytes) -> Description:
    """Keep the rules that the input obeys. It may be far too large to guess from."""
    with suppress(IllegalError):
        described.read(text)
        return described
    form = described.plan.format
    samples = {**described.samples, name: text}
    try:
        table = Description(form._replace(rules=()), described.samples).read(text)
    except IllegalError:  # its values may be of other kinds than the samples'
        table = Description(form._replace(rules=()), samples).tables[-1]
    kept = []
    for rule in form.rules:
        for part in _parts(rule):
            with suppress(IllegalError, FormatError):
                plan = Description(form._replace(rules=(part,)), described.samples).plan
                checking.check(table.under(plan))
                kept.append(part)
    return Description(form._replace(rules=tuple(kept)), samples, guessed=True)


def _parts(rule: Rule) -> Iterator[Rule]:
    """Take a chain apart into single comparisons. An equality with a number is two."""
    if isinstance(rule, Trait):
        yield rule
        return
    for left, sign, right in rule.comparisons():
        part = Chain(((left,), (right,)), (sign,), rule.is_sum, rule.line)
        if sign == "==" and is_number(right):
            yield part._replace(signs=("<=",))
            yield part._replace(signs=(">=",))
        else:
            yield part
