"""A column of numbers: drawn or aimed at, and then moved to where the rules allow them.

Reals are handled as whole numbers, times their field's scale.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

from judge.inputs.generate import admission, arranging, filters, polygons, totals
from judge.inputs.generate.distributions import Distribution, Picker, nearest_to_zero, picker
from judge.inputs.generate.draft import Draft, Span
from judge.inputs.language.plan import Field

_SMALL_INPUT = 1500  # values, beyond which further counts stay near their least
_MOST_TESTS = 12  # above their least, in an input that is not of the largest


def column(draft: Draft, field: Field, targets: Sequence[float]) -> Sequence[float]:
    """With no targets, the values are random; or while mending, as near to zero as they can be."""
    span = draft.span(field, targets)
    if field in draft.described.sizes or field in draft.style.aims:
        distribution: Distribution = "uniform"
        pick = _size_picker(draft, field)
    else:
        distribution = _distribution(draft, field)
        pick = _value_picker(draft, field, distribution)
    if targets:
        values = _clamped(field, targets, span)
    elif draft.targets is not None:
        values = list(map(nearest_to_zero, span.lows, span.highs))
    else:
        values = list(map(pick, span.lows, span.highs))
        if field in draft.described.sizes:
            most = polygons.most_corners(draft.described, field, max(values))
            values = [
                max(low, min(value, most)) for value, low in zip(values, span.lows, strict=True)
            ]
    if field.kind == "int":
        values = admission.admitted(draft, field, values)
        draft.earlier += values[:8]
    totals.reach(draft, field, values)
    if "permutation" not in field.traits:
        filters.enforce(draft, field, values)
    values = arranging.arranged(draft, field, values, distribution)
    return values if field.scale == 1 else [value / field.scale for value in values]


def _clamped(field: Field, targets: Sequence[float], span: Span) -> list[int]:
    if field.kind == "real":
        targets = [round(target * field.scale) for target in targets]
    rows = zip(cast("Sequence[int]", targets), span.lows, span.highs, strict=True)
    return [
        value if low <= value <= high else min(max(value, low), high) for value, low, high in rows
    ]


def _size_picker(draft: Draft, field: Field) -> Picker:
    """A size stays near its least, or in the largest inputs takes as much room as it can."""
    style, described = draft.style, draft.described
    counts_tests = field is described.test_count
    if style.size is not None:
        far = max(1, min(style.size, _SMALL_INPUT // draft.rows(field.scope)))
        if counts_tests:
            far = min(far, _MOST_TESTS)
        uniform = picker("uniform", draft.rng)
        return lambda low, high: uniform(low, min(high, low + far))
    if field in style.aims:
        return _nearest_to(style.aims[field])
    return _nearest_to(1) if counts_tests else max


def _nearest_to(value: int) -> Picker:
    return lambda low, high: min(max(value, low), high)


def _distribution(draft: Draft, field: Field) -> Distribution:
    distribution = draft.distribution()
    is_listed = field.kind == "choice" or "one of" in field.traits
    if is_listed and distribution not in ("min", "max"):
        return "uniform"
    if distribution == "wide":
        return "min" if field in draft.described.left_ends else "max"
    return distribution


def _value_picker(draft: Draft, field: Field, distribution: Distribution) -> Picker:
    pick = picker(distribution, draft.rng, draft.earlier)
    if options := draft.described.options.get(field):
        return lambda low, high: min(max(options[pick(0, len(options) - 1)], low), high)
    if draft.style.reach is None:
        return pick
    reach = draft.style.reach * field.scale

    def pick_near_zero(low: int, high: int) -> int:
        origin = nearest_to_zero(low, high)
        return pick(max(low, origin - reach), min(high, origin + reach))

    return pick_near_zero
