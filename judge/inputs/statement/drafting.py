"""From a statement to the text of its format.txt, with all that was not understood named in it.

The layout comes first: the statement offers candidates, and the samples choose. Then each sentence
of the input and constraints sections is read for rules. A rule stays only if the format can say it
and the samples keep it. A sentence that may say more than its rules do is listed as unread.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import count, islice

from judge.inputs.generate import drawing
from judge.inputs.guess import rules as guessing
from judge.inputs.guess.observations import Observations
from judge.inputs.language import grammar, printing, reading
from judge.inputs.language.binding import plan_of
from judge.inputs.language.description import UNREAD, Description
from judge.inputs.language.expressions import Operation, variables
from judge.inputs.language.model import GRAPHS, Format, FormatError, IllegalError, Trait
from judge.inputs.statement import displays, facts, graphs, mentions, sketch, symbols
from judge.inputs.statement.clause import Setting
from judge.inputs.statement.facts import Fact
from judge.inputs.statement.layout import Layout, UnknownNameError
from judge.inputs.statement.page import Page
from judge.inputs.statement.sentences import SIGN, Sentence, formulas_in, sentences
from judge.records import NamedTuple

_ANY_REST = "repeat to end:\n  rest[...]\n"
_MOST_TRIED = 1000  # layouts and their starts, against the samples
_MOST_COMPARED = 3  # of those that the samples fit
_FROM_THE_SAMPLES = "# These held in the samples, but were not read in the statement:"
_HINTS: dict[str, str] = {  # the words by which an unread sentence may ask for each of these
    "sorted": r"\bin ([\w-]+ ){0,2}order\b|\border of|sorted|increasing|순서|순으로|오름",
    "distinct": r"distinct|different|unique|no two|same|once|중복|다르|다른|같은|한 번",
    "permutation": r"permutation|once|순열|한 번",
    "symmetric": r"symmetric|대칭",
    "once": r"\bone\b|once|하나|한 개",
    **dict.fromkeys(GRAPHS, graphs.OF_GRAPHS),
}
_TRIAL_DRAWS = 3
_LONGEST_COMMENT = 300


class Draft(NamedTuple):
    format: str  # empty if no layout was found
    unread: tuple[str, ...]  # sentences, and what the statement leaves open


class _Reading(NamedTuple):
    """One layout, with the rules that hold in it."""

    layout: Layout
    rules: list[str]
    unread: list[str]
    broken: int  # how many rules the samples break, or the format cannot say


def draft(page: Page, samples: Mapping[str, bytes]) -> Draft:
    told = sentences(page.input)
    readings = []
    for layout, used in islice(_fitting_layouts(page, told, samples), _MOST_COMPARED):
        readings.append(_Reader(layout, samples).read(page, told, used))
        if not readings[-1].broken:
            break
    if not readings:
        unread = [sentence.typed for sentence in (*told, *sentences(page.constraints))]
        return Draft("", tuple(unread))
    best = min(readings, key=lambda each: len(each.unread))
    unread = list(dict.fromkeys(best.unread))
    if not samples:
        unread.append("There is no sample to check this layout against.")
    comments = [f"{UNREAD} {' '.join(text.split())[:_LONGEST_COMMENT]}" for text in unread]
    blocks = (best.layout.lines, best.rules, comments)
    return Draft("\n\n".join("\n".join(block) for block in blocks if block) + "\n", tuple(unread))


def _fitting_layouts(
    page: Page, told: list[Sentence], samples: Mapping[str, bytes]
) -> Iterator[tuple[Layout, set[int]]]:
    """Yield the layouts that the samples fit, each with the sentences that it accounts for."""
    everything = [*told, *sentences(page.constraints), *sentences(page.legend)]
    formulas = " ".join(re.findall(r"\$([^$]+)\$", " ".join(each.text for each in everything)))
    taken = {symbol.base for symbol in symbols.symbols_in(formulas)}
    last_lines = {
        b" ".join(text.splitlines()[-1].split())
        for text in map(bytes.strip, samples.values())
        if text
    }
    last_line = last_lines.pop().decode(errors="replace") if len(last_lines) == 1 else ""
    said = mentions.Mentions(told, mentions.queries_in(everything), last_line)
    tries = count()

    def layout_of(nodes: Sequence[sketch.Node]) -> Layout | None:
        if next(tries) > _MOST_TRIED:
            return None
        try:
            return Layout(nodes, taken, shares_names=bool(page.constraints))
        except UnknownNameError:
            return None

    def can_start(nodes: Sequence[sketch.Node]) -> bool:
        """One sample is enough, as a loop may have no round in the others."""
        layout = layout_of(nodes)
        if layout is None:
            return False
        text = layout.text if layout.text.startswith("repeat to end") else layout.text + _ANY_REST
        return not samples or any(_fits(text, [sample]) for sample in samples.values())

    seen = set()
    for nodes, used in ((displays.drawn(page), set()), (said.sketch(), said.used)):
        for settled in sketch.Settler(can_start).layouts(nodes) if nodes else ():
            layout = layout_of(settled) if settled else None
            if layout is None:
                continue
            key = (layout.text, *(value.slot.length for value in layout.values))
            if key not in seen and _fits(layout.text, samples.values()):
                seen.add(key)
                if not (_is_sized_by_tests(layout) or _has_idle_value(layout, samples.values())):
                    yield _with_adopted_names(layout, settled, taken, page, told), used


def _with_adopted_names(
    layout: Layout, nodes: Sequence[sketch.Node], taken: set[str], page: Page, told: list[Sentence]
) -> Layout:
    """If the bounds use as many other names as the layout has unnamed values, they mean those."""
    bounds = [each.text for each in sentences(page.constraints)]
    bounds += [aside for each in told for aside in each.asides]
    others: dict[symbols.Symbol, None] = {}
    for formula in formulas_in(" ".join(bounds)):
        for symbol in symbols.symbols_in(formula[1]) if re.search(SIGN, formula[1]) else ():
            if len(symbol.base) == 1 and symbol.base not in "ij" and not layout.meant(symbol):
                others[symbols.generic(symbol)] = None
    unnamed = [value for value in layout.values if value.slot.symbol is None]
    is_string = any(
        re.search(r"string|문자열", told[each.slot.sentence].text) for each in unnamed if told
    )
    if not others or len(others) != len(unnamed) or is_string:
        return layout
    return Layout(nodes, taken, shares_names=bool(page.constraints), adopted=list(others))


def _fits(text: str, samples: Iterable[bytes]) -> bool:
    try:
        plan = plan_of(grammar.parse(text))
        for sample in samples:
            reading.read(plan, sample)
    except (FormatError, IllegalError):
        return False
    return True


def _is_sized_by_tests(layout: Layout) -> bool:
    """Tell a layout that fits only as a line happens to hold as many values as there are tests."""
    tests = layout.values[0].name if layout.values else ""
    return tests in ("t", "T") and any(
        value.loops[:1] == (tests,) and value.slot.size in (tests, f"{tests} - 1")
        for value in layout.values
    )


def _has_idle_value(layout: Layout, samples: Collection[bytes]) -> bool:
    """Tell a layout that fits only as no sample has one of its arrays, which has no name either."""
    unnamed = {each.name for each in layout.values if each.slot.size and not each.slot.symbol}
    plan = plan_of(grammar.parse(layout.text))
    tables = [reading.read(plan, sample) for sample in samples]
    fields = (field for field in plan.fields if field.name in unnamed)
    return bool(tables) and any(not any(t.columns[field] for t in tables) for field in fields)


def _has_same_subject(trait: str, other: str) -> bool:
    """Tell whether two rules give the same values the same property, or each make them a graph."""
    names, is_trait, kind = trait.partition(": ")
    if not is_trait or not other.startswith(f"{names}: "):
        return False
    return kind.split()[0] in other or (" on " in kind and " on " in other)


class _Reader:
    def __init__(self, layout: Layout, samples: Mapping[str, bytes]) -> None:
        self._layout = layout
        self._samples = samples
        self._kept: list[Fact] = []
        self._unread: list[str] = []
        self._broken = 0

    def read(self, page: Page, told: list[Sentence], used: set[int]) -> _Reading:
        bare = self._described([])
        if bare is None:
            return _Reading(self._layout, [], [each.typed for each in told], _MOST_TRIED)
        texts = {field.name: letters for field, letters in bare.letters.items()}
        for value in self._layout.values:
            if value.slot.length:
                texts.setdefault(value.name, "")
        setting = Setting(self._layout, texts, [each.text for each in told])
        for fact in facts.stated(page, told, used, setting):
            self._try(fact)
        if lacking := self._lacking():
            for fact in facts.in_legend(page, setting, {name for name, _ in lacking}):
                self._try(fact)
        self._keep_what_can_be_drawn()
        lacking = self._lacking()
        rules = self._rules()
        if guessed := self._suggested({name for name, _ in lacking}):
            rules += [_FROM_THE_SAMPLES, *guessed]
        self._unread += [f"The statement shows no {what} for {name}." for name, what in lacking]
        return _Reading(self._layout, rules, self._unread, self._broken)

    def _suggested(self, lacking: set[str]) -> list[str]:
        """Return what always held in the samples, where the statement leaves a doubt.

        That is a rule for a value that lacks one or that an unread sentence seems to ask for.
        A number from the samples never becomes a bound.
        """
        stated = self._rules()
        described = self._described(stated)
        if not (described and self._samples and (lacking or self._unread)):
            return []
        unread = " ".join(self._unread).lower()
        kept: list[str] = []
        for rule in guessing.suggested(Observations(described), boldness=0):
            if isinstance(rule, Trait):
                names = set(rule.names)
                is_hinted = rule.kind in _HINTS and re.search(_HINTS[rule.kind], unread)
                sets_bounds = rule.kind in (*GRAPHS, "permutation", "length")
                is_wanted = bool(is_hinted or (sets_bounds and names & lacking))
            else:
                names = {
                    name for group in rule.groups for each in group for name in variables(each)
                }
                ends_in_a_name = any(variables(each) for each in rule.groups[-1])
                is_wanted = ends_in_a_name and len(names) > 1 and bool(names & lacking)
            text = printing.as_text(Format((), (rule,))).strip()
            is_new = not any(_has_same_subject(text, other) for other in stated)
            if is_wanted and is_new and self._can_draw([*stated, *kept, text]):
                kept.append(text)
        return kept

    def _rules(self) -> list[str]:
        return facts.merged([rule for fact in self._kept for rule in fact.rules])

    def _described(self, rules: Sequence[str]) -> Description | None:
        try:
            form = grammar.parse(self._layout.text + "\n".join(rules))
            return Description(form, self._samples)
        except FormatError:
            return None

    def _try(self, fact: Fact) -> None:
        """Keep those of a fact's rules that fit, or else those of its first alternative that do."""
        earlier = [rule for each in self._kept for rule in each.rules]
        for rules in (fact.rules, *fact.alternatives):
            if not rules or self._described(facts.merged([*earlier, *rules])):
                kept = list(rules)
                break
        else:
            kept = [r for r in fact.rules if self._described(facts.merged([*earlier, r]))]
            kept = kept if self._described(facts.merged([*earlier, *kept])) else []
            fact = fact._replace(is_whole=False)
            self._broken += fact.is_required
        self._kept.append(fact._replace(rules=kept))
        if fact.is_required and not fact.is_whole:
            self._unread.append(fact.sentence)

    def _keep_what_can_be_drawn(self) -> None:
        """Give up the last facts that stand in the way of making an input."""
        if self._can_draw(self._rules()):
            return
        for at in reversed(range(len(self._kept))):
            others = self._kept[:at] + self._kept[at + 1 :]
            rules = facts.merged([rule for fact in others for rule in fact.rules])
            if self._kept[at].rules and self._can_draw(rules):
                self._unread.append(self._kept.pop(at).sentence)
                return
        self._unread.append("No input was found that keeps all these rules.")

    def _can_draw(self, rules: Sequence[str]) -> bool:
        described = self._described(rules)
        try:
            return bool(described and [drawing.draw(described, s) for s in range(_TRIAL_DRAWS)])
        except FormatError:
            return False

    def _lacking(self) -> list[tuple[str, str]]:
        """Name each value for which the samples would have to stand in, and what it lacks."""
        described = self._described(self._rules())
        if described is None:
            return []
        lacking = {}
        for field in described.plan.fields:
            if field.traits.keys() & {"one of", "graph", "permutation"}:
                continue
            if field.kind == "text" and not field.traits.keys() & {"letters", "digits", "number"}:
                lacking[field.name] = "letters"
            elif field.kind in ("int", "real", "length"):
                if field.text and "one of" in field.text.traits:
                    continue
                limits = described.ranges[field]
                name = field.text.name if field.text else field.name
                below = (c for c in described.plan.conditions if c.sign in ("<", "<=", "=="))
                is_capped = any(
                    isinstance(c.left, Operation) and field in variables(c.left) for c in below
                )
                if not is_capped and not any(limit.stated for limit in limits.highs):
                    lacking[name] = "greatest length" if field.text else "upper bound"
                elif not field.text and not any(limit.stated for limit in limits.lows):
                    lacking[name] = "lower bound"
        return list(lacking.items())
