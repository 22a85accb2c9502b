"""What a sentence says of strings: their letters and their lengths."""

from __future__ import annotations

import re

from judge.inputs.statement.clause import FORMULA, Clause
from judge.inputs.statement.layout import Value
from judge.inputs.statement.numbers import AT_MOST, KOREAN_AT_MOST, F
from judge.inputs.statement.symbols import Symbol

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
    (r"(?i)\bbinary string|\bzeroe?s and ones|\$0\$(?: and| or|과|와) \$1\$|이진", "01"),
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
    for match in clause.take(
        r"(?i)exactly one (?:letter |character )?`(.)`(?: and (?:exactly )?one `(.)`)?"
    ):
        clause.say(values, "{0}: once " + _escaped(_quoted(match[1] + (match[2] or ""))))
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
            rf"strings? ({FORMULA})|({FORMULA})(?: and {FORMULA})? (?:is an?|"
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
