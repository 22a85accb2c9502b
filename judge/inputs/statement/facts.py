"""Each sentence's rules, and whether they are all that it says."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from judge.inputs.statement import graphs, mentions, numbers, strings
from judge.inputs.statement.clause import FORMULA, Clause, Setting
from judge.inputs.statement.layout import UnknownNameError
from judge.inputs.statement.page import Page
from judge.inputs.statement.sentences import SIGN, Sentence, formulas_in, sentences
from judge.records import NamedTuple

# A sentence of the input section that has none of these, once its rules are taken out, only
# describes. In the constraints section it is the other way round: only filler may be left.
_RESTRICTING = r"""(?ix)
    \b(guarantee\w*|assume\w*|distinct|unique|prime|coprime|sorted|at\ (most|least)|no\ two|never
    |always|exceed\w*|divisible|multiple\ of
    |power\ of\ (two|\$2)|exists?|consistent|acyclic|convex|less
    |greater|increasing|decreasing|symmetric|regular|(even|odd)(?=\ +(integer|number|length|\$)))\b
    | 보장|항상|없[다으고는]|않[는고으]|서로|이하|이상|보다|중복|순으로
    | 만\ 주어|소수|배수|존재|반드시
"""
# These restrict too, except in a sentence that tells what a line holds.
_MOSTLY_RESTRICTING = r"""(?ix)
    \b(different|permutation|order|exactly|no|not|none|only|valid|possible|tree|connected|simple
    |must|palindrom\w*|larger|smaller|equal|decimal|once|correct|range)\b|n't|최대|최소|순서|가능|트리|범위
"""
_HARMLESS = (
    r"(?i)\bin (this|that|the following|the same|any|arbitrary) order|"
    r"\bnot necessarily \w+|^It is possible that.*|"
    r"(first and )?only (input )?line|no (extra )?spaces|without spaces|\bof the tree\b|"
    r"\bin the tree\b|"
    r"\b(in )?the order (in which )?they|, in order\b|\bor not$|"
    r"\bthe number of (different|distinct) (?=\w+ (that|which))|"
    r"순서대로|빈 ?칸 ?없이|공백 ?없이"
)
_FILLER = frozenset(
    """a addition additional additionally again all alphabet alphabets also always an and any are
    as assume be both by can case cases character characters cities composed consist consisting
    consists constraint constraints contain containing contains coordinates data described
    directed each edge edges element elements english every file first following for form forms
    from furthermore given graph guaranteed here hold holds in inclusive input inputs integer
    integers is it its latin length lengths letter letters line may moreover nodes number
    numbers of on one or other over pairs per point points queries query road roads s satisfies
    satisfy satisfying second sequence similarly single string strings such test tests that the
    their there these they third this to total type undirected valid value values vertices where
    whose will with word words you""".split()  # noqa: SIM905
)
_FEW_LETTERS = 6
_OF_ONE_ELEMENT = r"\w+_\d ?= ?-?\d"
_PROMISE = (
    r"(?i)\bguaranteed\b|\b(may|can) assume\b|보장|"
    r"\b(data|input|tests?|cases) (will be|is|are) (always )?(set|chosen|such|generated|designed)"
)
_A_KIND = (
    r"\b(?:[Ii]f|[Ww]hen) \$(\w+) ?= ?(\d)\$|"
    r"\$(\w+)\$[이가] \$(\d)\$(?:인 경우|이?면|일 때)"
)
_POLYGON = (
    r"(?i)\b(?:vertices|vertex|corners?)\b.*\bpolygon|polygon.*\b(?:vertices|vertex)\b|다각형"
)
_DIRECTED = r"(?i)\b(directed|one-way|unidirectional)\b|단방향"
_NO_PROMISE = r"(?i)(\bit is |\bit's )?\b(not guaranteed|no guarantee)\b[^;]*"
_OF_SOME = (
    r"(?i)^(it is guaranteed that )?(at least one|some|there (is|exists) at least one) (of |\$)"
)
_FROM_A_ROOT = r"(?i)(?=.*\broot|.*루트)(?=.*\b(directed|one-way|parent)\b|.*부모)"


class Fact(NamedTuple):
    sentence: str
    rules: Sequence[str]
    is_whole: bool = True  # the sentence says no more than the rules
    is_required: bool = True  # if the rules do not hold, the sentence is unread
    alternatives: Sequence[Sequence[str]] = ()  # what to say instead, if they do not


def stated(page: Page, told: list[Sentence], used: set[int], setting: Setting) -> Iterator[Fact]:
    """Yield the facts of the layout, the input section, the constraints, and the graph."""
    layout = setting.layout
    for value in layout.values:
        if value.slot.length:
            try:
                (length, *_) = layout.translated(value.slot.length, plain=True)
                yield Fact(f"The length of {value.name}.", [f"{value.name}: length {length}"])
            except UnknownNameError:
                continue
    legend = sentences(page.legend)
    apart = sentences(page.constraints)
    edges = graphs.edges_of(layout, " ".join(each.text for each in (*legend, *told, *apart)))
    words: set[str] = set()
    said: list[str] = []
    graph_sentences = []
    places = [(each, index) for index, each in enumerate(told)] + [(each, None) for each in apart]
    for sentence, index in places:
        clauses = [Clause(text, setting, index) for text in (sentence.text, *sentence.asides)]
        for clause in clauses:
            clause.has(_NO_PROMISE)
        if edges and (found := set().union(*map(graphs.words_in, clauses))):
            words |= found
            graph_sentences.append(sentence.typed)
        for clause in clauses:
            _read(clause, is_aside=clause is not clauses[0] or index is None)
        rules = [rule for clause in clauses for rule in clause.rules]
        said += rules
        yield Fact(
            sentence.typed, rules, all(_is_whole(each, index, index in used) for each in clauses)
        )
    yield from _letters_shown(page, setting, said)
    has_points = any(value.loops for value in layout.values)
    if has_points and not any("polygon" in rule for rule in said):
        for sentence in (each for each in told if re.search(_POLYGON, each.text)):
            yield Fact(sentence.typed, [], is_whole=False)  # its sides may not cross
    if edges:
        for sentence in legend[:3]:
            words |= graphs.words_in(Clause(sentence.text, setting, None))
        options = graphs.rules(edges, words, said)
        name = " ".join(graph_sentences) or "The kind of the graph."
        is_required = bool(graph_sentences)
        if options:
            yield Fact(name, options[0], True, is_required, options[1:])
            if re.match(_FROM_A_ROOT, " ".join(each.text for each in told)):
                yield Fact("Each edge's direction from the root.", [], is_whole=False)
            elif "connected" in words and re.search(_DIRECTED, " ".join(e.text for e in told)):
                yield Fact("Whether it is connected along the edges' directions.", [], False)
        elif words - {"tree"} or is_required:
            yield Fact(name, [], is_whole=False, is_required=is_required)
    for sentence in (*legend, *sentences(page.output)):
        if sentence in told:
            continue
        if re.search(_PROMISE, sentence.text) and not _is_about_answers(sentence.text):
            clause = Clause(sentence.text, setting, None)
            is_said = edges and graphs.words_in(clause) <= words and clause.rest != clause.text
            if not (is_said and _is_whole(clause, None, tells_layout=False)):
                yield Fact(sentence.typed, [], is_whole=False)


def in_legend(page: Page, setting: Setting, lacking: Collection[str]) -> Iterator[Fact]:
    """Yield what the story says of the values that the other sections leave unbounded."""
    for sentence in sentences(page.legend):
        clauses = [Clause(text, setting, None) for text in (sentence.text, *sentence.asides)]
        for clause in clauses:
            _read(clause, is_aside=True)
        for rule in (rule for clause in clauses for rule in clause.rules):
            is_bound = re.search(r"\d\s*<|<=?\s*\d|: letters|: length|: permutation", rule)
            if is_bound and not set(re.findall(r"\w+", rule)).isdisjoint(lacking):
                yield Fact(sentence.typed, [rule], is_required=False)
    yield from _kinds_explained(page, setting, lacking)
    kinds = [str(row.items[0]) for row in mentions.queries_in(sentences(page.legend))]
    for before, value in pairwise(setting.layout.values):
        if kinds and value.name in lacking and value.loops and value.row != before.row:
            yield Fact("", [f"{value.name}: one of {' '.join(kinds)}"], is_required=False)


def _kinds_explained(page: Page, setting: Setting, lacking: Collection[str]) -> Iterator[Fact]:
    """A value of which "If t = 1, ... If t = 2, ..." tells has no other kinds."""
    kinds: dict[str, dict[str, None]] = {}
    for sentence in sentences((*page.legend, *page.input)):
        clause = Clause(sentence.text, setting, None)
        for match in re.finditer(_A_KIND, sentence.text):
            for value in clause.values_in(f"${match[1] or match[3]}$"):
                kinds.setdefault(value.name, {})[match[2] or match[4]] = None
    for name, values in kinds.items():
        if name in lacking and len(values) > 1:
            yield Fact("", [f"{name}: one of {' '.join(values)}"], is_required=False)


def _read(clause: Clause, *, is_aside: bool) -> None:
    if re.match(_OF_SOME, clause.text):  # a rule would hold for all
        clause.has_failed = True
        return
    numbers.read_alternatives(clause)
    numbers.read_conditions(clause)
    numbers.read_sums(clause)
    strings.read(clause)
    is_only_formulas = not re.search(r"\w", re.sub(FORMULA, "", clause.rest))
    for match in formulas_in(clause.rest):
        if not re.fullmatch(r"[^<>!]*=[^<>]*", match[1]):
            continue
        # In the middle of the input section, `t = 1` explains a value, and demands nothing.
        is_demand = re.search(_PROMISE, clause.text) or re.match(_OF_ONE_ELEMENT, match[1])
        if not (is_aside or is_only_formulas or is_demand):
            clause.has(re.escape(match[0]))
    numbers.read_comparisons(clause)
    numbers.read_orders(clause)
    if is_aside or not re.search(r"^If |numbered|번호[는가]? ?.*(붙|매겨)|indexed", clause.text):
        numbers.read_bounds(clause)


def _is_whole(clause: Clause, index: int | None, tells_layout: bool) -> bool:
    if clause.has_failed:
        return False
    rest = re.sub(_HARMLESS, " ", clause.rest)
    if index is not None:  # as in "If t > 0, you are paid", which only explains a value
        rest = re.sub(rf"^If {FORMULA},? (?:then )?(?=you |the \w+ (?:is|means) [a-z])", "", rest)
    if any(re.search(SIGN, formula[1]) for formula in formulas_in(rest)):
        return False
    if index is not None:
        if clause.rules or clause.rest != clause.text:
            words = set(re.findall(r"[a-z]+", re.sub(FORMULA, "", rest).lower()))
            if words <= _FILLER and not re.search("[가-힣]", rest):
                return True
            rest = re.sub(r"보장", "", rest)
        if not tells_layout and re.search(_MOSTLY_RESTRICTING, rest):
            return False
        return not re.search(_RESTRICTING, rest)
    if re.match(r"For (quer\w+|each query|a query) of type", clause.text) and not clause.rules:
        return True  # a heading above the bounds of one kind of query
    if re.search("[가-힣]", rest):
        return not re.search(_RESTRICTING, rest) and not re.search(_MOSTLY_RESTRICTING, rest)
    return set(re.findall(r"[a-z]+", re.sub(FORMULA, "", rest).lower())) <= _FILLER


def _is_about_answers(text: str) -> bool:
    """Tell a consequence of the constraints from a further one."""
    return (
        re.search(r"(?i)under (the|these)|constraints|can be (proved|shown)|fits? in", text)
        is not None
    )


def _letters_shown(page: Page, setting: Setting, said: list[str]) -> Iterator[Fact]:
    """A grid's letters are often told one by one, in the story."""
    unsaid = [
        name
        for name in setting.texts
        if not any(r.startswith(f"{name}: l") and "letters" in r for r in said)
    ]
    text = " ".join(each.text for each in sentences((*page.legend, *page.input)))
    letters = "".join(dict.fromkeys(re.findall(r"`([^` ])`", text))).replace('"', '""')
    mentioned = set(re.findall(r"(?<![A-Za-z\d])\S(?![A-Za-z\d])", text))
    for name in unsaid:
        shown = setting.texts[name]
        options = [letters] if len(letters) > 1 else []
        if 1 < len(shown) <= _FEW_LETTERS and mentioned.issuperset(shown):
            options.append(shown.replace('"', '""'))
        rules = [[f'{name}: letters "{each}"'] for each in options]
        if rules:
            yield Fact("", rules[0], is_required=False, alternatives=rules[1:])


def merged(rules: Sequence[str]) -> list[str]:
    """Drop repeated rules, and join the letters that several sentences give for one string."""
    kept: dict[str, str] = {}
    for rule in rules:
        name, is_letters, letters = rule.partition(": letters ")
        key = name + is_letters
        if is_letters and key in kept and letters not in kept[key].split():
            kept[key] += f" {letters}"
        else:
            kept.setdefault(key, rule)
    return list(kept.values())
