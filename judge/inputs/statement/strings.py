"""What a sentence says of strings: their letters and their lengths."""

from __future__ import annotations

import re

from judge.inputs.statement.clause import FORMULA, Clause
from judge.inputs.statement.layout import Value
from judge.inputs.statement.numbers import AT_MOST, KOREAN_AT_MOST, F
from judge.inputs.statement.symbols import Symbol, generic, symbols_in

_ALPHABETS = (
    (
        (
            r"(?i)\b(?:lower-?case|small|lower case)\b|소문자|`a`\s?(?:to|through|-|부터|"
            r"~)\s?`z`|(?-i:\ba\$? ?[-\u2013…] ?\$?z\b)"
        ),
        "a-z",
    ),
    (
        (
            r"(?i)\b(?:upper-?case|capital|upper case)\b|대문자|`A`\s?(?:to|through|-|부터|"
            r"~)\s?`Z`|(?-i:\bA\$? ?[-\u2013…] ?\$?Z\b)"
        ),
        "A-Z",
    ),
    (r"(?i)\bdigits\b|숫자(?=[로와만,]| 중)|`0`\s?(?:to|through|-|부터|~)\s?`9`", "0-9"),
    (r"(?i)\b(?:binary|bit) strings?|\bzeroe?s and ones|\$0\$(?: and| or|과|와) \$1\$|이진", "01"),
    (r"대소문자|대/소문자", "a-z A-Z"),
)
_UNITS = (
    r"(?= ?(?:[\w-]+ ){0,3}?(?:characters|letters|symbols|digits)| ?글자| ?자|"
    r" ?개의 글자)(?: ?글자| ?자리?)?"
)
_LENGTHS = (
    (
        (
            rf"lengths? (?:of (?:\w+ )*?(?:{FORMULA} )?)?(?:is |are )?(?:between|from) {F} (?:and|"
            rf"to) {F}(?:,? \(?inclusive\)?)?"
        ),
        "{1} <= len({0}) <= {2}",
    ),
    (rf"(?:between|from) {F} (?:and|to) {F}{_UNITS}", "{1} <= len({0}) <= {2}"),
    (
        rf"lengths? (?:of (?:\w+ )*?(?:{FORMULA} )?)?(?:is )?at least {F} and at most {F}",
        "{1} <= len({0}) <= {2}",
    ),
    (rf"lengths? (?:of |is )?at least {F}", "{1} <= len({0})"),
    (rf"at least (?:one|\$1\$) and at most {F}{_UNITS}", "1 <= len({0}) <= {1}"),
    (
        rf"lengths? (?:of (?:\w+ )*?(?:{FORMULA} )?)?{AT_MOST} {F}|{AT_MOST} {F}{_UNITS}",
        "1 <= len({0}) <= {1}",
    ),
    (
        (
            rf"(?:of|with|has|have) (?:a |the )?length (?:of )?(?:exactly )?{F}|"
            rf"length of {FORMULA} is {F}"
        ),
        "{0}: length {1}",
    ),
    (r"\blength(?:-\$|\$-| -\$)(\w+)\$", "{0}: length {1}"),
    (rf"(?:of|exactly) {F}{_UNITS}", "{0}: length {1}"),
    (
        (
            rf"길이[는가] {F}(?:보다 ?크거나 ?같고,?| ?이상,?(?:이고)?|"
            rf"[와과]) ?{F}(?:{KOREAN_AT_MOST}| ?사이)"
        ),
        "{1} <= len({0}) <= {2}",
    ),
    (rf"\$1 ?<=\$ [가-힣 ]*길이 \$<= ?(\d+)\$|최대 길이는 {F}", "1 <= len({0}) <= {1}"),
    (
        (
            rf"길이[는가] (?:최대 {F}|{F}(?:자리?|글자)?{KOREAN_AT_MOST})|최대 {F}{_UNITS}|"
            rf"{F}{_UNITS}{KOREAN_AT_MOST}"
        ),
        "1 <= len({0}) <= {1}",
    ),
    (rf"길이[는가] {F}(?:인|이다|이고|이며)|길이 {F}의", "{0}: length {1}"),
)
_LETTER = r"(?:letter |character |occurrence of )?`(.)`"
_COUNTS = (  # @ stands for the letters
    (rf"(?i)exactly one {_LETTER}(?: and (?:exactly )?one {_LETTER})?", "{0}: once @"),
    (
        (
            r"`(.)`(?: and `(.)`)? (?:each )?(?:occurs?|appears?) exactly once(?: each)?|"
            r"`(.)`(?:[와과] `(.)`)?[은는이가] (?:각각 |항상 |정확히 )*(?:한 번|하나|한 개)만"
        ),
        "{0}: once @",
    ),
    (rf"(?i)at least one {_LETTER}(?!,| or| and)", "count({0}, @) >= 1"),
)
_SAME_LENGTH = (
    r"(?i)\b(?:have|of) (?:the same|equal) length|\blengths of \S+ and \S+ are (?:equal|the same)|"
    r"길이[는가] (?:서로 )?같"
)
_ONE_OF_THE_LETTERS = (
    r"(?:\b(?:is|are) (?:either |one of )?|[은는] )`.`(?:,? (?:or |and |또는 )?`.`)+(?! ?[으로만])"
)
_OF_STRINGS = r"(?i)string|character|letter|\bwords?\b|symbol|consist|문자|단어|알파벳|글자|이루어"


def read(clause: Clause) -> None:
    if not re.search(rf"{_OF_STRINGS}|`|length|길이", clause.text):
        return
    values = _strings_meant(clause)
    if not values:
        return
    for value in values:
        clause.setting.texts.setdefault(value.name, "")
    for pattern, rule in _LENGTHS:
        for match in clause.take(pattern):
            own = [v for v in clause.subjects(match) if v in values] or values
            bounds = [group for group in match.groups() if group]
            if _names_the_length(clause, bounds[0]) and len(own) == 1:
                clause.layout.aliases[bounds[0].strip("$")] = f"len({own[0].name})"
            else:
                clause.say(own, rule, *bounds)
    for match in re.finditer(r"\ba (?:single )?(?:character|letter) (\$[A-Za-z]\$)", clause.text):
        clause.say(clause.values_in(match[1]), "{0}: length 1")
    if len(values) == 2 and clause.has(_SAME_LENGTH):
        clause.rules.append(f"len({values[0].name}) = len({values[1].name})")
    if _read_counts(clause, values) and "`" not in clause.rest:
        return
    if re.search(_ONE_OF_THE_LETTERS, clause.rest):
        clause.rules += [f"{value.name}: length 1" for value in _named_whole(clause, values)]
    if (
        re.search(r"(?i)\b(if|first|last|not|no|adjacent|number of)\b|의미|경우", clause.rest)
        and not clause.declared
    ):
        return  # the letters that it mentions are not all that there are
    letters = [alphabet for pattern, alphabet in _ALPHABETS if clause.has(pattern)]
    literals = [match[1] for match in clause.take(r"`([^` ]+)`")]
    if len(literals) > 1 and re.fullmatch(f"[{''.join(letters)} ]+", "".join(literals)):
        letters = []  # as in "capital letters A or B"
    is_of_letters = re.search(r"(?i)\bcharacter|\bletter|consist", clause.text)
    if not letters and not is_of_letters and any(len(literal) > 1 for literal in literals):
        clause.say(values, "{0}: one of " + _escaped(" ".join(map(_quoted, literals))))
    elif letters or literals:
        letters += [_quoted("".join(dict.fromkeys("".join(literals))))] if literals else []
        clause.say(values, "{0}: letters " + _escaped(" ".join(letters)))
    clause.has(r"(?i)\bonly\b|\bnon-?empty\b|\beither\b|만 이루어")


def _read_counts(clause: Clause, values: list[Value]) -> bool:
    """Read how often a letter comes, and tell whether that was said."""
    before = len(clause.rules)
    for pattern, rule in _COUNTS:
        for match in clause.take(pattern):
            letters = "".join(group for group in match.groups() if group).replace('"', '""')
            is_clear = len(values) == 1 or clause.values_in(clause.text)
            clause.say(values if is_clear else [], rule.replace("@", _escaped(f'"{letters}"')))
    return len(clause.rules) > before


def _named_whole(clause: Clause, values: list[Value]) -> list[Value]:
    """Return the strings that a clause names as such, and not letter by letter."""
    subjects = re.findall(rf"({FORMULA})(?: and ({FORMULA}))?(?: is| are|[은는]) ", clause.text)
    named = symbols_in(" ".join(part for parts in subjects for part in parts))
    return [
        value
        for value in values
        if not value.slot.length and value.slot.symbol in (*named, *map(generic, named))
    ]


def _names_the_length(clause: Clause, formula: str) -> bool:
    """Tell `a string of length n` where n is no value of the input."""
    name = formula.strip("$")
    return len(name) == 1 and name.isalpha() and not clause.layout.meant(Symbol(name))


def _strings_meant(clause: Clause) -> list[Value]:
    """A value that the samples show as digits is a string if the sentence calls it one."""
    texts = clause.setting.texts
    named = clause.values_in(clause.text) or clause.declared
    called = re.findall(
        (
            rf"strings? ({FORMULA})|({FORMULA}(?: and {FORMULA})?) (?:is an?|"
            rf"are) (?:\w+ )?strings?|문자열 ({FORMULA})"
        ),
        clause.text,
    )
    strings = clause.values_in(" ".join(part for parts in called for part in parts))
    strings += [value for value in named if value.name in texts and value not in strings]
    if strings:
        return strings
    if re.search(r"(?i)\bstring|문자열", clause.text) and len(clause.declared) == 1:
        return clause.declared
    if clause.declared or not re.search(rf"{_OF_STRINGS}|`", clause.text):
        return []
    return [value for value in clause.layout.values if value.name in texts]


def _quoted(word: str) -> str:
    return word if word.isalnum() else '"' + word.replace('"', '""') + '"'


def _escaped(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")
