"""What a sentence says of numbers: their bounds, their sums, and whether they differ."""

from __future__ import annotations

import re

from judge.inputs.statement import symbols
from judge.inputs.statement.clause import FORMULA, Clause
from judge.inputs.statement.layout import UnknownNameError, Value
from judge.inputs.statement.sentences import SIGN, formulas_in

F = f"({FORMULA})"
AT_MOST = (
    r"(?:(?:does|do|will|would|should|can) ?(?:not|n't|n\u2019t) exceed|won't exceed|"
    r"never exceeds?|is guaranteed (?:to not|not to) exceed|"
    r"not exceeding|(?:(?:is|are|be) )?(?:at most|up to|(?:no|not) (?:more|greater|"
    r"larger|longer) than|"
    r"less than or equal to))"
)
_AT_LEAST = r"(?:at least|(?:no|not) (?:less|smaller) than|(?:greater|larger) than or equal to)"
_UNIT = r"[명원초분점]?"
KOREAN_AT_MOST = (
    rf"{_UNIT}(?: ?보다 ?(?:작거나 ?같|같거나 ?작|크지 ?않)| ?이하|"
    r" ?[을를이가]? ?(?:넘지|초과하지) ?않)"
)
_KOREAN_AT_LEAST = rf"{_UNIT}(?: ?보다 ?(?:크거나 ?같|같거나 ?[크큰]|작지 ?않)| ?이상)"
_ALL_TESTS = (
    r"(?: (?:over|across|for|in|on|among|from|of) (?:all|the|each|a single|one|"
    r"tests?)(?: [a-z]+){0,7}?)?"
)
_CONDITION = (
    r"(?i)\b(if|when|or|unless|either|otherwise|then|there (is|exists?))\b|경우|이면|라면|때"
)
_BOUNDS = (  # a pattern, and the rule that it gives
    (
        (
            # Not the two ends of an edge, as in "a road between u and v".
            r"(?:(?:between|from)(?= \$[-\d])|(?:(?<=is )|(?<=are ))between|"
            r"in the range(?: from)?|ranging from) "
            rf"{F} (?:and|to) {F}(?:,? \(?inclusive\)?)?"
        ),
        "{1} <= {0} <= {2}",
    ),
    (rf"{F}{_UNIT}(?:과|와|부터| ?~) ?{F}{_UNIT} ?(?:사이|까지)", "{1} <= {0} <= {2}"),
    (
        (
            rf"{AT_MOST} {F} (?:by|in) (?:their )?absolute value|"
            rf"(?:by )?absolute value (?:\w+ ){{0,2}}?{AT_MOST} {F}"
        ),
        "-{1} <= {0} <= {1}",
    ),
    (rf"절[댓대]값[이은] {F}{KOREAN_AT_MOST}", "-{1} <= {0} <= {1}"),
    (rf"{AT_MOST} {F}(?! [a-z]+s\b)", "{0} <= {1}"),
    (rf"{_AT_LEAST} {F}(?! [a-z]+s?\b(?<!and))", "{1} <= {0}"),
    (rf"^No \w+ (?:is|\w+s) (?:more|greater|larger) than {F}(?: [A-Z]+$)?", "{0} <= {1}"),
    (rf"(?:strictly )?(?:greater|larger) than {F}", "{1} < {0}"),
    (rf"(?:strictly )?(?:less|smaller) than {F}", "{0} < {1}"),
    (rf"{F}{KOREAN_AT_MOST}|최대 {F}(?! ?(?:개|글자|자리))", "{0} <= {1}"),
    (rf"{F}{_KOREAN_AT_LEAST}", "{1} <= {0}"),
    (rf"{F}(?:보다 ?작[은고다으]| ?미만)", "{0} < {1}"),
    (rf"{F}(?:보다 ?[크큰]| ?초과)", "{1} < {0}"),
    (r"자연수 또는 \$0\$|음이 아닌|음수가 아닌|\bnon-?negative\b", "0 <= {0}"),
    (r"양의|자연수|양수|\bpositive\b|\bnatural\b", "1 <= {0}"),
    (r"\bnon-?zero\b", "{0} != 0"),
    (
        r"\b(?:is |are )?(?:an? )?primes?\b(?: numbers?)?|소수(?!점)(?=이다|이고|이며| \$)",
        "{0}: prime",
    ),
    (r"\b(?:is|are)(?: an)? even\b|\beven(?= +(?:positive )?(?:integer|number))|짝수", "{0}: even"),
    (r"\b(?:is|are)(?: an)? odd\b|\bodd(?= +(?:positive )?(?:integer|number))|홀수", "{0}: odd"),
)
_DISTINCT = (
    r"(?i)\b(?:pairwise |all |mutually )?(?:distinct|different|unique)\b(?: from each other)?|"
    r"\bno two \w+ (?:coincide|are (?:the same|equal))|\bno \w+ appears more than once|"
    r"서로 ?다[른르]|모두 다르|중복되지 않|중복되는 [가-힣 ]*없"
)
_IN_ORDER = (
    r"(?:sorted |given )?in (?:the |an? )?(?:{0}|{1}) order|"
    r"\b(?:is|are|forms?|contains) (?:an? )?(?:{0})(?: sequence)?"
)
_ORDERS = (
    (_IN_ORDER.format("strictly (?:increasing|ascending)", "increasing"), "{0}: sorted, distinct"),
    (_IN_ORDER.format("non-?decreasing", "ascending") + "|오름차순|비내림차순", "{0}: sorted"),
    (_IN_ORDER.format("strictly (?:decreasing|descending)", "decreasing"), "{0}_i > {0}_{{i+1}}"),
    (_IN_ORDER.format("non-?increasing", "descending") + "|내림차순", "{0}_i >= {0}_{{i+1}}"),
)
_OF_POINTS = (
    (
        (
            r"(?i)\b(?:forms? |is )?an? (?:strictly )?convex polygon|"
            r"polygon is (?:strictly )?convex"
        ),
        "convex polygon",
    ),
    (r"(?i)\b(?:forms? |is )?a simple polygon|polygon is simple", "simple polygon"),
    (
        (
            r"(?i)\bno three (?:of the )?(?:\w+ )?\w+s (?:are coll?inear|"
            r"(?:lie|are) on (?:the same|a|one)(?: straight)? line)"
        ),
        "general position",
    ),
)
_PERMUTATION = (
    rf"(?i)\b(?:forms? |is |are )?an? permutation(?: of (?:length |size |the (?:integers|"
    rf"numbers) )?\(?{FORMULA}\)?(?: to {FORMULA})?)?|순열"
)


def read_sums(clause: Clause) -> None:
    english = (
        rf"(?:total sum|sum|total(?: \w+)?)(?: of)?(?: (?:all|the|values?|"
        rf"of))*(?P<lengths> lengths?(?: of)?(?: (?:all|the|strings?))*)? ?"
        rf"(?P<what>{FORMULA}(?: and (?:the sum of )?{FORMULA})?)?(?: values|"
        rf" strings?)?{_ALL_TESTS}"
        rf"(?: of (?:the )?input(?: data)?)?,? {AT_MOST} (?P<bound>{FORMULA}){_ALL_TESTS}"
    )
    korean = (
        rf"(?:(?P<what>{FORMULA}(?:(?:의 총?합)?[,와과] {FORMULA})*)(?:의)? ?)?"
        r"(?P<lengths>길이의 )?(?:총)?합[은이] (?:각각 |모두 )?(?:최대 )?"
        rf"(?P<bound>{FORMULA})(?:{KOREAN_AT_MOST})?"
    )
    for match in (*clause.take(english), *clause.take(korean)):
        terms = re.findall(r"\$([^$]+)\$", match["what"] or "")
        is_each_summed = "각각" in match[0] and "합" not in (match["what"] or "")
        if re.search(r"\$[,와과] \$", match[0]) and not is_each_summed:
            clause.has_failed = True  # "the sum of a and b" may be a + b, or that of all of both
            continue
        try:
            bound = clause.spelt(match["bound"])
            summed = [part for term in terms for part in clause.spelt(term).split(",")]
            summed = list(dict.fromkeys(part.strip() for part in summed if "…" not in part))
        except UnknownNameError:
            clause.has_failed = True
            continue
        if not terms and (match["lengths"] or "length" in match[0]):
            summed = list(clause.setting.texts)
        clause.has_failed = clause.has_failed or not summed
        for term in summed:
            measured = re.sub(r"\|(\w+)\|", r"\1", term.strip())
            is_text = measured in clause.setting.texts
            clause.rules.append(f"sum {f'len({measured})' if is_text else term.strip()} <= {bound}")


def read_comparisons(clause: Clause) -> None:
    """Read the formulas that hold without a condition."""
    condition = re.search(_CONDITION, clause.rest)
    for match in formulas_in(clause.rest):
        if not re.search(SIGN, match[1]):
            continue
        is_conditional = condition and condition.start() < match.start()
        if re.match(r"[^`]*\bor\b", clause.rest[match.end() :]):
            is_conditional = True
        try:
            rules = clause.comparisons.rules(match[1])
        except UnknownNameError:
            continue
        if not (is_conditional and rules):
            clause.rules += rules
            clause.has(re.escape(match[0]))


def read_alternatives(clause: Clause) -> None:
    """Read `c = 0 or c = 1`, `c is 0 or 1`, and `x1 != x2 or y1 != y2`."""
    clause.has(
        r"(?i)\b(if|for|when|where|whenever)( all| any| each| every)? \$(1 ?<= ?)?[ij] ?(!=|"
        r"<) ?[ij]( ?<= ?\w)?\$,?( then)?"
    )
    for match in clause.take(r"\$([^$=<>]+)!=([^$=<>]+)\$ or \$([^$=<>]+)!=([^$=<>]+)\$"):
        try:
            clause.rules += clause.comparisons.pairs_differ(
                f"{match[1]},{match[3]}", f"{match[2]},{match[4]}"
            )
        except UnknownNameError:
            clause.has_failed = True
    for match in clause.take(r"\$([^$=<>!]+)= ?(-?\d+)\$ or \$\1= ?(-?\d+)\$"):
        clause.say(clause.values_in(f"${match[1]}$"), "{0}: one of {1} {2}", match[2], match[3])
    numbers = r"\$(-?\d+(?:, ?-?\d+)*)\$,? (?:or|또는) \$(-?\d+)\$"
    for match in list(
        re.finditer(
            rf"(?:\b(?:is|are|be|either|each)(?: equal to)? |[은는] ){numbers}", clause.rest
        )
    ):
        values = [each for each in clause.subjects(match) if each.name not in clause.setting.texts]
        if values and clause.has(re.escape(match[0])):
            clause.say(values, "{0}: one of " + f"{match[1].replace(',', ' ')} {match[2]}")
    for match in list(
        re.finditer(r"\$(-?\d+(?:, ?-?\d+)+)\$(?:으?로만? 이루어| 중 하나)", clause.rest)
    ):
        values = [each for each in clause.subjects(match) if each.name not in clause.setting.texts]
        if len(values) == 1 and clause.has(re.escape(match[0])):
            clause.say(values, "{0}: one of " + " ".join(re.findall(r"-?\d+", match[1])))


def read_conditions(clause: Clause) -> None:
    """Read `if t = 1, then 1 <= x <= n`, and `1 <= x <= n if t = 1`."""
    compared = rf"\$([^$]*(?:{SIGN})[^$]*)\$"
    match = re.fullmatch(
        rf"(?i)\s*(?:if|when) {compared}(?:,| then|, then) {compared}\s*", clause.rest
    )
    match = match or re.fullmatch(r"\s*(?:If|When) \$([^$,]*=[^$,]*),([^$]*)\$\s*", clause.rest)
    turned = re.fullmatch(rf"\s*{compared},? (?:if|when) {compared}\s*", clause.rest)
    if match:
        condition, demand = match.groups()
    elif turned:
        demand, condition = turned.groups()
    else:
        return
    try:
        conditions = clause.comparisons.rules(condition)
        rules = clause.comparisons.rules(demand)
    except UnknownNameError:
        return
    if not conditions:
        clause.rules += rules
    elif len(conditions) > 1 or any(rule.endswith("distinct") for rule in rules):
        clause.has_failed = True  # the format's `if` takes one condition, and only a comparison
    else:
        clause.rules += [f"if {conditions[0]}: {rule}" for rule in rules]
    clause.has(r".+")


def read_bounds(clause: Clause) -> None:
    """Read bounds and kinds that are told in words."""
    if clause.rules:
        clause.has(r"\b(?:is|are) in the range(?= *$| +and\b)")  # its formula has been read
    for pattern, rule in _BOUNDS:
        for match in clause.take(pattern):
            values = [v for v in clause.subjects(match) if v.name not in clause.setting.texts]
            bounds = [group for group in match.groups() if group]
            if values or bounds or ":" in rule:
                clause.say(values, rule, *bounds)


def read_orders(clause: Clause) -> None:
    """Read that values differ, are a permutation, or come in order."""
    for match in clause.take(_PERMUTATION):
        values = _sole(_many(clause.subjects(match)), clause)
        is_of_an_array = _many(clause.values_in(match[0]))
        clause.say([] if is_of_an_array else values, "{0}: permutation")
        if re.search(r"\$[⟦( ]*0", match[0]):
            clause.say(values, "0 <= {0}")
    arrays = [value for value in clause.declared if value.slot.size]
    if len(arrays) == 1 and clause.has(r"\bthe (?:\w+ )?permutation\b"):
        clause.say(arrays, "{0}: permutation")
    for pattern, trait in _OF_POINTS:
        for _ in clause.take(pattern):
            names = " ".join(value.name for value in _last_pair(clause))
            clause.rules.append(f"{names}: {trait}")
    for pattern, rule in _ORDERS:
        for match in clause.take(pattern):
            values = _sole(_many(clause.subjects(match)), clause)
            arrays = [value for value in values if value.slot.size]
            clause.say(arrays or values[:1], rule)
    for match in clause.take(_DISTINCT):
        _read_distinct(clause, match)


def _read_distinct(clause: Clause, match: re.Match[str]) -> None:
    values = clause.subjects(match)
    is_of_tuples = re.search(
        r"(?i)\b(pairs?|points?|ranges?|cells|tuples|edges|squares|coordinates)\b|\$\(|점|좌표",
        clause.text,
    )
    if is_of_tuples:
        values = _many(values) or _last_pair(clause)
        if re.search(r"(?i)\b(points?|coordinates)\b|점|좌표", clause.text):
            values = _coordinates(values, clause)
        rows = {value.row for value in values}
        if len(values) > 1 and len(rows) == 1:
            clause.rules.append(f"{' '.join(value.name for value in values)}: distinct")
            return
    if len(values) > 1 and len({value.row for value in values}) == 1 and not values[0].slot.size:
        is_across = "…" in clause.text and values[0].is_many
        if is_across:
            clause.has_failed = True
        for at, value in enumerate(values):
            clause.rules += [f"{value.name} != {other.name}" for other in values[at + 1 :]]
        return
    for value in _sole(_many(values), clause):
        is_grid = value.slot.size and value.slot.symbol and len(value.slot.symbol.indices) == 2
        clause.rules.append(f"{value.name}: {'all distinct' if is_grid else 'distinct'}")
    clause.has_failed = clause.has_failed or not clause.rules


def _coordinates(values: list[Value], clause: Clause) -> list[Value]:
    """A point's line may also hold a weight, or a third coordinate that is not called z."""
    named = [value for value in values if re.fullmatch(r"[xyzXYZ]\d?", value.name)]
    if len(named) < 2 or named == values:
        return values
    shows_a_pair = re.search(r"(?i)\(x\w*, ?y\w*\)", " ".join(clause.setting.told))
    clause.has_failed = clause.has_failed or not shows_a_pair
    return named


def _many(values: list[Value]) -> list[Value]:
    return [value for value in values if value.is_many]


def _sole(values: list[Value], clause: Clause) -> list[Value]:
    """A sentence that names nothing is about the one array or column, if there is just one."""
    if values or symbols.symbols_in(" ".join(re.findall(FORMULA, clause.text))):
        return values
    arrays = [value for value in clause.layout.values if value.slot.size]
    columns = arrays or _many(clause.layout.values)
    return columns if len(columns) == 1 else []


def _last_pair(clause: Clause) -> list[Value]:
    """Return the values of the last repeated line that was told of, if they are a pair."""
    told = [
        value
        for value in _many(clause.layout.values)
        if clause.sentence is None or value.slot.sentence <= clause.sentence
    ]
    pair = [value for value in told if value.row == told[-1].row]
    is_clear = len(pair) == 2 or [value.name.lower() for value in pair[:2]] == ["x", "y"]
    return pair[:2] if is_clear else []
