"""A sentence while it is read: what has been understood of it, and the rules that this gave."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from judge.inputs.statement import symbols
from judge.inputs.statement.comparisons import Comparisons
from judge.inputs.statement.layout import Layout, UnknownNameError, Value
from judge.inputs.statement.sentences import SIGN
from judge.records import NamedTuple

FORMULA = r"\$[^$]+\$"

# What follows a formula that counts or numbers things, and so is not their name.
_COUNTED = (
    r"(?=-?th\b|번째| ?개|"
    r"(?: (?!(?:are|be)\b)[\w-]+){0,2} (?:integer|number|character|letter|line)s\b)"
)
_ANY_NUMBER = ("수", "정수", "숫자", "값", "자연수")


class Setting(NamedTuple):
    """What is known before the sentences are read for their rules."""

    layout: Layout
    texts: dict[str, str]  # the values known to be strings, with their letters in the samples
    told: Sequence[str]  # the input section's sentences


class Clause:
    def __init__(self, text: str, setting: Setting, sentence: int | None) -> None:
        """`sentence` is its index in the input section; None if it stands elsewhere."""
        self.text = text
        self.rest = text  # with blanks for what is understood
        self.rules: list[str] = []
        self.has_failed = False  # something was recognised, but could not be put into a rule
        self.setting = setting
        self.layout = setting.layout
        self.sentence = sentence
        self.comparisons = Comparisons(setting.layout, setting.texts, sentence)

    def take(self, pattern: str) -> Iterator[re.Match[str]]:
        """Yield each match in what is not yet understood, and count it as understood."""
        for match in list(re.finditer(pattern, self.rest)):
            self.rest = (
                f"{self.rest[: match.start()]}{' ' * len(match[0])}{self.rest[match.end() :]}"
            )
            yield match

    def has(self, pattern: str) -> bool:
        return bool(list(self.take(pattern)))

    def spelt(self, formula: str) -> str:
        """Return a bound in the names of format.txt. Raises UnknownNameError."""
        (text, *_) = self.layout.translated(formula.strip("$ "), self.sentence, plain=True)
        return re.sub(r"\^\{(\d+)\}", r"^\1", text).replace(" * ", "*")

    def say(self, values: Sequence[Value], rule: str, *bounds: str) -> None:
        """Add a rule for each value. `{}` in it stand for the name, and then for the bounds."""
        try:
            spelt = [self.spelt(bound) for bound in bounds]
        except UnknownNameError:
            self.has_failed = True
            return
        self.rules += [rule.format(value.name, *spelt) for value in values]
        self.has_failed = self.has_failed or not values

    def values_in(self, text: str) -> list[Value]:
        """Return the values that a text names, outside comparisons and counts."""
        found = []
        for match in re.finditer(f"({FORMULA})", re.sub(FORMULA + _COUNTED, " ", text)):
            if not re.search(rf"{SIGN}|[*^/]|[^{{]*[+-]\s*\d+\$", match[1]) or "…" in match[1]:
                for symbol in symbols.symbols_in(match[1]):
                    found += self.layout.meant(symbol, self.sentence)
        return list({value.name: value for value in found}.values())

    @property
    def declared(self) -> list[Value]:
        """The values that this sentence brings in."""
        return [value for value in self.layout.values if value.slot.sentence == self.sentence]

    def subjects(self, match: re.Match[str]) -> list[Value]:
        """Return what the words of a match are said of."""
        uncounted = re.sub(FORMULA + _COUNTED, lambda count: " " * len(count[0]), self.text)
        before = uncounted[: match.start()]
        after = self.text[match.end() :]
        if count := re.search(r"\$([^$]+)\$ $", self.text[: match.start()]):  # m distinct integers
            counted = [value for value in self.declared if value.slot.size == count[1]]
            if counted and re.match(r" (?:[a-z-]+ ){0,2}[a-z]+s\b", after):
                return counted
        if named := re.match(
            rf" ?(?:[a-z-]+ |[가-힣]+ ){{0,2}}?({FORMULA}(?:(?:,? and|[와과]) {FORMULA})?)", after
        ):
            is_adjective = not re.search(r"\b(is|are|be)\b( \w+)* *$|[은는] ", before)
            if re.match(r"[은인는의]? (양의 )?(정수|자연수) \$", after):  # as in "양의 정수 N"
                is_adjective = True
            if is_adjective and (found := self.values_in(named[1])):
                return found
        for part in reversed(re.split(r";|, and\b|(?<=이며)|(?<=이고)|(?<=며,)", before)):
            if topics := re.findall(rf"((?:{FORMULA}(?:,|와|과| and)? ?)+)(?:은|는|의 길이)", part):
                return self.values_in(topics[-1])
            if found := self._by_noun(part):
                return found
            lists = re.findall(rf"{FORMULA}(?:(?:,? and|[와과,]) {FORMULA})*", part)
            for listed in reversed(lists):
                if found := self.values_in(listed):
                    return found
        return self.declared or self._by_noun(before, anywhere=True) or self._just_told()

    def _just_told(self) -> list[Value]:
        """Return what `this number` or `all of them` means: the values of the line before."""
        if self.sentence is None or not re.match(
            r"이 |이들|모두|모든|각|(?i:each|all|these|they)\b", self.text
        ):
            return []
        earlier = [value for value in self.layout.values if value.slot.sentence < self.sentence]
        return [value for value in earlier if value.row == earlier[-1].row]

    def _numbers_meant(self, text: str) -> list[Value]:
        """Return what "every number", "each number" or "this number" means in Korean.

        A figure that bounds every number is too loose for a count.
        """
        if re.search(r"모든 [가-힣]+[은는] |입력[가-힣 ]* 주어지는 [가-힣]+[은는] ", text):
            values = self.layout.values
            counts = " ".join(" ".join((*value.loops, value.slot.size)) for value in values)
            others = set(self.setting.texts)
            if "$" in self.text:
                others.update(re.findall(r"[A-Za-z]\w*", counts))
            return [value for value in values if value.name not in others]
        if re.search(r"(?:^| )(?:각|이|각각의|적힌) [가-힣]+[은는] ", text):
            unnamed = [value for value in self.declared if value.slot.symbol is None]
            return unnamed or self.declared or self._just_told()
        return []

    def _by_noun(self, text: str, *, anywhere: bool = False) -> list[Value]:
        """Return the values of the line that was told of with this subject's noun."""
        korean = re.search(r"([가-힣]+)(?:의 [가-힣]+)?(?<![하되있없가오지])[은는] ", text)
        if korean:
            nouns = re.findall(r"[가-힣]+", korean[0][:-2].replace("의 ", " "))
        elif anywhere:
            nouns = [word.rstrip("s") for word in re.findall(r"[a-z]{4,}", text.lower())]
        else:
            return []
        candidates = [each for each in self.layout.values if each.slot.symbol is None]
        is_generic = bool(korean) and nouns[-1].rstrip("들") in _ANY_NUMBER
        if is_generic and len(nouns) == 1 and (found := self._numbers_meant(text)):
            return found
        for noun in nouns:
            for value in self.layout.values if korean else ():
                symbol = value.slot.symbol
                told = self.setting.told[value.slot.sentence] if value.slot.sentence >= 0 else ""
                is_earlier = self.sentence is None or value.slot.sentence <= self.sentence
                is_its_noun = symbol and re.search(rf"{noun} \${symbol.base}\b", told)
                if is_earlier and is_its_noun and noun == nouns[-1]:
                    return [value]
            found = [each for each in candidates if noun in self.setting.told[each.slot.sentence]]
            if found:
                return found
        if is_generic or len({each.row for each in candidates}) == 1:
            return candidates if korean else []
        return []
