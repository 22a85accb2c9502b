"""Move numbers so that they add up to what a rule such as `sum a = n` demands."""

from __future__ import annotations

from collections.abc import Sequence

from judge.inputs.generate.draft import Draft
from judge.inputs.language.derived import source_of
from judge.inputs.language.expressions import spread, variables
from judge.inputs.language.plan import Field
from judge.inputs.language.table import slices

_UNEVEN = 0.2  # how often a few rows make up the whole difference


def reach(draft: Draft, field: Field, values: list[int]) -> None:
    """Change the values in place. A total that is out of reach is left to the final check."""
    table = draft.table
    for condition in draft.plan.conditions:
        if not (condition.is_sum and condition.sign == "==" and condition.left is field):
            continue
        if any(source_of(each) not in table.columns for each in variables(condition.right)):
            continue
        within = draft.plan.scope_of(condition.right)
        totals = spread(table.value(condition.right, within), table.rows(within))
        runs = slices(range(len(values)), table.rows_within(field.scope, within))
        for total, run in zip(totals, runs, strict=True):
            lacking = round(total * field.scale) - sum(values[row] for row in run)
            _share_out(draft, field, values, run, lacking)


def _share_out(
    draft: Draft, field: Field, values: list[int], run: Sequence[int], lacking: int
) -> None:
    stride = 2 if field.traits.keys() & {"even", "odd"} else 1
    step = stride if lacking > 0 else -stride
    ends = draft.spans[field].highs if lacking > 0 else draft.spans[field].lows
    steps = abs(lacking) // stride
    left = steps
    rows = list(reversed(run))  # mending keeps the first values, which the shrinker has lowered

    def room_in(row: int) -> int:
        return abs(ends[row] - values[row]) // stride

    if draft.targets is None:
        draft.rng.shuffle(rows)
    room = sum(map(room_in, rows))
    if draft.targets is None and 0 < left <= room and draft.rng.random() >= _UNEVEN:
        for row in rows:  # each in proportion to its room, rounded up while any is left
            move = min(left, -(-room_in(row) * steps // room))
            values[row] += step * move
            left -= move
    for row in rows:
        move = min(left, room_in(row))
        values[row] += step * move
        left -= move
