"""The parser of a constraint line: traits, or chains of comparisons. `grammar` has the rules."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import get_args

from judge.errors import unknown
from judge.inputs.language import formulas, subscripts
from judge.inputs.language.expressions import (
    Operation,
    Sign,
    folded,
    is_number,
    operation,
    split_offset,
    variables,
)
from judge.inputs.language.model import (
    GRAPHS,
    INDEX_MARK,
    POINTS,
    Chain,
    Flag,
    Formula,
    Rule,
    Trait,
    TraitKind,
)
from judge.inputs.language.subscripts import Extents, IndexRange
from judge.inputs.language.tokens import QUOTED, MistakeError, Scanner

Group = tuple[Formula, ...]
SIGNS: dict[str, Sign] = {sign: sign for sign in get_args(Sign)}
_FLAGS: tuple[Flag, ...] = get_args(Flag)
_TRAITS: dict[str, TraitKind] = {
    **{flag: flag for flag in _FLAGS},
    "one of": "one of",
    "letters": "letters",
    "length": "length",
    "once": "once",
    **{f"{graph} on": graph for graph in GRAPHS},
}
_EXAMPLES = {"one of": "one of L R", "letters": "letters a-z", "once": "once S"}
# Words may hold commas, so a trait ends only at a comma before another trait's name. A comma
# before a blank and three letters ends it too, so that a misspelt name is reported.
_UP_TO_NEXT_TRAIT = rf".*?(?=,\s*(?:{'|'.join(_TRAITS)})\b|,\s+[a-z]{{3}}|$)"
_OTHER_RANGE = r"\w[-~\N{EN DASH}]\w"  # one that is left once ours are spelt out
BULLET = r"[-*•]\s+(?=\S)"  # of a list pasted from a statement
_LINKS = (",", "<", "<=", ">", ">=")  # what may stand on both sides of "..."


def parse(text: str, names: Extents, line: int, in_list: bool) -> tuple[list[Rule], list[str]]:
    """Return a line's rules and warnings. With `in_list`, other lines start with bullets."""
    text, bracket = Scanner(text).split_at_range()
    scanner, closing = Scanner(text), Scanner(bracket)
    _skip_bullet(scanner, in_list)
    parser = _Parser(scanner, names, line)
    further: list[Rule] = []
    if bracket and _is_about_a_value(closing, text, names):
        further = _Parser(closing, names, line).whole_line()
    elif bracket:
        parser.index_range = _index_range(closing, names)
    rules = [] if further and scanner.peek().kind == "end" else parser.whole_line()
    return rules + further, scanner.warnings + closing.warnings


def _skip_bullet(scanner: Scanner, in_list: bool) -> None:
    """A dash and a blank start a list's item, or a negative bound such as that of - 5 <= x <= 5."""
    text = scanner.typed_rest
    if not re.match(BULLET, text):
        return
    if text.startswith("-"):
        tokens = [token.text for token in scanner.rest()[1:]]
        signs = [at for at, token in enumerate(tokens) if token in SIGNS]
        if len(signs) == 2 and tokens[: signs[0]] == tokens[signs[1] + 1 :]:
            return  # without its minus, the value could not vary
        if not in_list and signs and tokens[0] not in ("0", "-", "if"):
            scanner.warnings.append('"- " is read as a bullet; a minus sign has no blank after it')
    scanner.take_typed(BULLET)


def _is_about_a_value(bracket: Scanner, text: str, names: Extents) -> bool:
    """Tell whether the j of a closing (1 <= j <= 9) is a value of the layout, and no subscript."""
    letter = bracket.peek(2).text
    arrays = "|".join(map(re.escape, names))
    plain = " ".join(token.text for token in Scanner(text).rest())
    return letter in names and not re.search(rf"(_\S*|\[ |\b(?:{arrays})){letter}\b", plain)


def _index_range(bracket: Scanner, names: Extents) -> IndexRange | None:
    """Parse 1 <= i <= n. A range of two indices, or up to an unknown name, is taken as whole."""
    low, sign, letter, upper_sign = (bracket.take().text for _ in range(4))
    try:
        high = subscripts.plain(formulas.Parser(bracket, set(names) - {"i", "j"}).formula())
    except MistakeError:
        return None
    if upper_sign not in ("<", "<=") or bracket.peek().kind != "end":
        return None
    if upper_sign == "<":
        high = subscripts.plus(high, -1)
    return IndexRange(INDEX_MARK + letter, int(low) + 1 if sign == "<" else int(low), high)


def words(text: str) -> tuple[str, ...]:
    """Split text at its blanks, and take the quotes off each word that has them."""
    return tuple(
        word[1:-1].replace('""', '"') if re.fullmatch(QUOTED, word) else word
        for word in text.split()
    )


def _starts_traits(scanner: Scanner) -> bool:
    """Tell whether names lead up to a colon that something follows."""
    for at, token in enumerate(scanner.rest()[:-1]):
        if token.kind not in ("name", "subscript") and token.text != ",":
            return token.text == ":" and at > 0
    return False


class _Parser:
    def __init__(self, scanner: Scanner, names: Extents, line: int) -> None:
        self.scanner = scanner
        self.names = names
        self.line = line
        self.fractions: set[Formula] = set()  # written with \frac, and so meant exactly
        self.formulas = formulas.Parser(scanner, names)
        self.index_range: IndexRange | None = None
        self.when: tuple[Chain, ...] = ()
        self.has_ellipsis = False  # in the clause at hand

    def whole_line(self) -> list[Rule]:
        scanner = self.scanner
        if "if" not in self.names and scanner.accept("if"):
            self.when = self.condition()
        rules = self.traits() if _starts_traits(scanner) else self.comparisons()
        if scanner.peek().kind != "end":
            raise formulas.unexpected(scanner)
        return rules

    def condition(self) -> tuple[Chain, ...]:
        chains = self.clause()
        while self.scanner.accept("and"):
            chains += self.clause()
        self.scanner.expect(":")
        if _starts_traits(self.scanner) or self.has_ellipsis or any(c.is_sum for c in chains):
            raise MistakeError('"if" joins plain comparisons, as in: if t = 1: x <= n')
        for chain in chains:
            if "==" in chain.signs and any(sum(map(is_number, g)) > 1 for g in chain.groups):
                raise MistakeError('no value equals two numbers; write an "if" for each')
        return tuple(chain._replace(line=0) for chain in chains)

    def traits(self) -> list[Rule]:
        subjects = [self.subject()]
        while self.scanner.accept(","):
            subjects.append(self.subject())
        self.scanner.expect(":")
        found: list[Rule] = []
        while True:
            trait = self.trait()
            for names in subjects:
                found += _said_of(names, trait)
            if not self.scanner.accept(","):
                return found

    def subject(self) -> tuple[str, ...]:
        names = [self.formulas.variable()]
        while self.scanner.peek().kind == "name":
            names.append(self.formulas.variable())
        return tuple(str(subscripts.plain(name)) for name in names)

    def trait(self) -> Trait:
        """Parse one trait, which has no names yet."""
        scanner = self.scanner
        for spelling, kind in _TRAITS.items():
            ending = r"\s*(?=,|$)" if kind in _FLAGS else r"(?=\s|$)"
            if scanner.take_typed(spelling.replace(" ", r"\s+") + ending):
                break
        else:
            typed = " ".join((scanner.take_typed(_UP_TO_NEXT_TRAIT) or "").split())
            raise MistakeError(unknown("property", typed, _TRAITS))
        trait = Trait((), kind, line=self.line)
        if kind in _FLAGS:
            return trait
        if kind in (*GRAPHS, "length") and scanner.peek().kind != "end":
            size = subscripts.plain(self.formulas.formula())
            scanner.skip(".", ";")  # pasted along with it from a sentence
            return trait._replace(size=size)
        if not (text := scanner.take_typed(_UP_TO_NEXT_TRAIT)):
            example = _EXAMPLES.get(spelling, f"{spelling} n")
            raise MistakeError(f'"{spelling}" needs more, as in: {example}')
        # A comma in brackets is part of a word, as in (1, 2). Others may only part the words.
        text = re.sub(r"\([^()]*\)", lambda inner: inner[0].replace(", ", ","), text)
        if doubt := _doubt_about_words(kind, text):
            scanner.warnings.append(doubt)
        listed = words(re.sub(r"(?<=\S), ", " ", text)) if kind == "one of" else _letters(text)
        return trait._replace(words=tuple(dict.fromkeys(listed)))

    def comparisons(self) -> list[Rule]:
        found: list[Rule] = []
        while True:
            for chain in self.clause():
                found += subscripts.resolved(chain, self.names, self.has_ellipsis, self.index_range)
            if not (self.scanner.accept(";") or self.scanner.accept("and")):
                return found
            self.formulas = formulas.Parser(self.scanner, self.names)
            self.has_ellipsis = False

    def clause(self) -> list[Chain]:
        # A bracket holds a whole chain, and not a formula, if a sign comes before the next bracket.
        marks = [each.text for each in self.scanner.rest() if each.text in ("(", ")", *SIGNS)]
        if len(marks) > 1 and marks[1] in SIGNS and self.scanner.accept("("):
            found = self.chains()
            self.scanner.expect(")")
            return found
        return self.chains()

    def chains(self) -> list[Chain]:
        """Parse a chain, or several that only commas keep apart: `1 <= u, v <= n, u != v`."""
        scanner = self.scanner
        first = scanner.typed(scanner.peek())
        is_sum = "sum" not in self.names and (scanner.accept("sum", "of") or scanner.accept("sum"))
        found: list[Chain] = []
        groups = [self.group()]
        if is_sum and _leaves_elements_out(first, groups[0], self.names):
            scanner.warnings.append(f"{first} is read as the sum of all elements")
        signs: list[Sign] = []
        while scanner.peek().text in SIGNS:
            signs.append(SIGNS[scanner.take().text])
            self.refuse_doubtful_comma()
            group = self.group()
            if _starts_another_chain(group, signs, scanner.peek().text):
                found.append(self.chain([*groups, group[:1]], signs, is_sum))
                groups = [group[1:]]
                signs = []
                is_sum = False
            else:
                groups.append(group)
        if not signs and scanner.peek().kind != "end":
            raise formulas.unexpected(scanner)
        return [*found, self.chain(groups, signs, is_sum)]

    def chain(self, groups: list[Group], signs: list[Sign], is_sum: bool) -> Chain:
        if not signs:
            raise MistakeError("a constraint compares values, such as 1 <= n <= 10^5")
        if is_sum and (signs not in (["<="], ["<"], ["=="]) or len(groups[1]) > 1 or self.when):
            raise MistakeError("a sum has one upper bound or value, such as: sum n <= 2*10^5")
        if not any(variables(each) for group in groups for each in group):
            raise MistakeError("this compares numbers only; name a value of the layout")
        rounded = (
            tuple(self.rounded(each, signs[:at][-1:], signs[at : at + 1]) for each in group)
            for at, group in enumerate(groups)
        )
        return subscripts.without_extremes(
            Chain(tuple(rounded), tuple(signs), is_sum, self.line, self.when)
        )

    def rounded(self, formula: Formula, before: list[Sign], after: list[Sign]) -> Formula:
        """A whole number is at least an exact fraction if it is at least that rounded up."""
        is_quotient = isinstance(formula, Operation) and formula.operator == "/"
        if not (is_quotient and formula in self.fractions):
            return formula
        ups = [sign in (">=", "<") for sign in before] + [sign in ("<=", ">") for sign in after]
        if not any(ups):
            return formula
        if not all(ups):
            raise MistakeError("a fraction between two signs is rounded two ways; split this line")
        assert isinstance(formula, Operation)
        top, bottom = formula.operands
        return operation("/", operation("+", top, folded(operation("-", bottom, 1))), bottom)

    def refuse_doubtful_comma(self) -> None:
        """In n<=5,100<=m the comma may end one chain and start another."""
        tokens = self.scanner.rest()
        for token, following in pairwise(tokens):
            if token.text in (*SIGNS, ",", ";", "and"):
                return
            typed = self.scanner.typed(token)
            if following.text in SIGNS and formulas.may_be_two_numbers(typed):
                raise formulas.two_numbers(typed)

    def group(self) -> Group:
        members = []
        while True:
            is_fraction = self.scanner.peek().text == "\\frac"
            members.append(self.formulas.formula())
            if is_fraction:
                self.fractions.add(members[-1])
            self.skip_ellipsis()
            if not self.scanner.accept(","):
                return tuple(dict.fromkeys(members))

    def skip_ellipsis(self) -> None:
        """Read `a_1, ..., a_n` as `a_1, a_n`, and likewise with the signs of order."""
        before, dots, after = (self.scanner.peek(skip).text for skip in range(3))
        if before in _LINKS and dots == "..." and after in _LINKS:
            self.has_ellipsis = True
            self.scanner.accept(before, dots)


def _said_of(names: tuple[str, ...], trait: Trait) -> list[Trait]:
    """A graph, points and `distinct` are about their names together, other traits about each."""
    if trait.kind in GRAPHS and not len(names) == len(set(names)) == 2:
        raise MistakeError(f'a graph has two ends to an edge, as in "u v: {trait.kind} on n"')
    if trait.kind in POINTS and not len(names) == len(set(names)) == 2:
        raise MistakeError(f'a point has two coordinates, as in "x y: {trait.kind}"')
    if trait.kind in (*GRAPHS, *POINTS, "distinct"):
        return [trait._replace(names=names)]
    return [trait._replace(names=(name,)) for name in names]


def _letters(text: str) -> str:
    """Spell out ranges such as a-z. In quotes, every character stands for itself."""

    def spell_out(match: re.Match[str]) -> str:
        first, _, last = match[0].partition("-")
        if first > last:
            raise MistakeError(f"the range {match[0]} runs backwards")
        return "".join(map(chr, range(ord(first), ord(last) + 1)))

    letters = ""
    for word in re.sub(r"(?<=\w), ", " ", text).split():
        if re.fullmatch(QUOTED, word):
            letters += words(word)[0]
        else:
            letters += re.sub(r"[a-z]-[a-z]|[A-Z]-[A-Z]|[0-9]-[0-9]", spell_out, word)
    return letters


def _leaves_elements_out(sign: str, terms: Group, names: Extents) -> bool:
    """Tell whether a sum sign's limits count other than the elements of what is summed."""
    limits = re.search(r"=(\d+)\}\^\{?(\w+)([-+]\d+)?\}?$", "".join(sign.split()))
    if not limits or limits[2] not in names:
        return False
    count = (limits[2], int(limits[3] or 0) - int(limits[1]) + 1)
    sizes = [names[name].size for term in terms for name in variables(term) if name in names]
    counts = [split_offset(size) for size in sizes if size is not None]
    return bool(counts) and count not in counts


def _doubt_about_words(kind: TraitKind, text: str) -> str:
    """Return a warning for prose, or for a range or a set that is not spelt in our way."""
    bare = " ".join('""' if re.fullmatch(QUOTED, w.rstrip(",")) else w for w in text.split())
    if kind == "one of":
        if not re.search(r"\s(?:or|and)\s|^'.+'$|^\{.+\}$|^\w+(?:,\w+)+$|^\d+(?:-|\.\.)\d+$", bare):
            return ""
        return f'each word of "{text}" is read as a value; list only the values, or quote each'
    letters = _letters(bare.replace('""', ""))
    is_prose = re.search(r"\s(?:or|and|to)\s|^\w - \w$|^\{.+,.+\}$", bare)
    has_other_range = any(re.search(_OTHER_RANGE, _letters(word)) for word in bare.split())
    if is_prose or has_other_range or len(set(letters)) < len(letters):
        return (
            f'each character of "{text}" is read as a letter; write a range as a-z, '
            "a comma before the next property, or else the letters in quotes"
        )
    return ""


def _starts_another_chain(group: Group, signs: list[Sign], following: str) -> bool:
    """Tell whether a group's first comma ends a chain, as in `n <= 5, 1 <= m`.

    It does not in the middle of `0 <= x, y < m`: after the first sign, among names alone.
    """
    if len(group) == 1 or following not in SIGNS:
        return False
    is_beside_equality = signs[-1] in ("!=", "==") or following in ("!=", "==")
    return any(map(is_number, group)) or len(signs) > 1 or is_beside_equality
