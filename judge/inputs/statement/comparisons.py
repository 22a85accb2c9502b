"""From a statement's formula that compares values to lines of format.txt."""

from __future__ import annotations

import re
from collections.abc import Collection

from judge.inputs.statement import symbols
from judge.inputs.statement.layout import INDICES, Layout, UnknownNameError
from judge.inputs.statement.sentences import SIGN

_NUMBER = r"-?\s*[\d(][\d\s.*^{}()+-]*"
_PAIR = r"\(([^()]+,[^()]+)\)"
_LONG = r"\d{3,}|10\^[3-9]"  # an exponent
_MOST_DIGITS = 100  # a number that may be longer is read as a string of digits


class Comparisons:
    def __init__(self, layout: Layout, texts: Collection[str], sentence: int | None) -> None:
        """`texts` names the strings. `sentence` is the place in the input section, if there."""
        self._layout = layout
        self._texts = texts
        self._sentence = sentence

    def rules(self, formula: str) -> list[str]:
        """Raises UnknownNameError."""
        chains = [chain for part in formula.split(";") for chain in _chains(part)]
        return [rule for chain in chains for rule in self._of_chain(chain.strip())]

    def _spelt(self, formula: str, *, plain: bool = False) -> list[str]:
        return self._layout.translated(formula, self._sentence, plain=plain)

    def _of_chain(self, chain: str) -> list[str]:
        if self._only_ranges_an_index(chain):
            return []
        if match := re.fullmatch(rf"{_PAIR}\s*!=\s*{_PAIR}", chain):
            return self.pairs_differ(match[1], match[2])
        if match := re.fullmatch(r"(\w+)_(i|\{i,j\})\s*!=\s*\1_(?:j|\{i,k\})", chain):
            return [f"{name}: distinct" for name in self._spelt(f"{match[1]}_{match[2]}")]
        if match := re.fullmatch(r"(.+?)∈\s*⟦(.+)⟧", chain):
            return self._choices(match[1], match[2])
        if rules := self._of_long_numbers(chain):
            return rules
        if match := re.fullmatch(
            r"(?:\d+\s*<=\s*)?(\|?\w+_\w\|?)\s*\+[^<=]*…[^<=]*(<=?|=)(.+)", chain
        ):
            summed = self._spelt(_tidied(f"sum {match[1]} {match[2]} {match[3]}"), plain=True)
            return list(map(self._with_lengths, summed))
        if match := re.fullmatch(r"([^=<>!]+)=\s*(-?\d+(\s*,\s*-?\d+)+)", chain):
            return self._choices(match[1], match[2])
        if match := re.fullmatch(r"(\d)\s*<=([^<=>]+)<=\s*(\d)", chain):
            (name, *_) = self._spelt(match[2], plain=True)
            if name in self._texts:  # it is about each of its digits
                return [f"{name}: letters {match[1]}-{match[3]}"]
        if "…" in chain and "+" in re.sub(r"\{[^{}]*\}", "", chain.partition("…")[0])[-4:]:
            raise UnknownNameError
        if "…" in chain:
            return self._of_run(chain)
        if re.search(r"\b\w+_j\b", chain) and re.search(r"\b\w+_i\b", chain):
            bases = [symbol.base for symbol in symbols.symbols_in(chain) if symbol.indices]
            if len(set(bases)) < len(bases) and not self._are_single(chain):
                raise UnknownNameError  # it is about every two items
        return [self._with_lengths(rule) for rule in self._spelt(_tidied(chain))]

    def _of_long_numbers(self, chain: str) -> list[str]:
        """Read `A, B < 10^{1000}`, whose values are strings of digits."""
        match = re.fullmatch(rf"(?:\d+\s*<=?\s*)?([\w, ]+?)\s*<=?\s*10\^\{{({_LONG})\}}", chain)
        if not match or ("^" not in match[2] and int(match[2]) <= _MOST_DIGITS):
            return []
        rules = []
        for name in re.findall(r"\w+", self._spelt(match[1], plain=True)[0]):
            rules += [f"{name}: number", f"1 <= len({name}) <= {match[2]}"]
        return rules

    def _are_single(self, chain: str) -> bool:
        found = [self._layout.meant(each, self._sentence) for each in symbols.symbols_in(chain)]
        return not any(value.is_many for values in found for value in values)

    def _only_ranges_an_index(self, chain: str) -> bool:
        """Tell `1 <= i <= N` and `i != j`, which say of which items the rest is true."""
        found = symbols.symbols_in(chain)
        indices = [
            symbol
            for symbol in found
            if symbol.base in INDICES
            and not symbol.indices
            and not any(value.name == symbol.base for value in self._layout.values)
        ]
        is_range = re.fullmatch(r"\d\s*<=?\s*j\s*<=?\s*\w+_i", chain) is not None
        return bool(indices) and (is_range or not any(symbol.indices for symbol in found))

    def pairs_differ(self, one: str, other: str) -> list[str]:
        (left, *_) = self._spelt(one, plain=True)
        (right, *_) = self._spelt(other, plain=True)
        lefts = [name.strip() for name in left.split(",")]
        rights = [name.strip() for name in right.split(",")]
        if not left.strip("ij, ") or lefts == rights:
            return [f"{' '.join(lefts)}: distinct"]
        gaps = (f"abs({a} - {b})" for a, b in zip(lefts, rights, strict=False))
        return [f"{' + '.join(gaps)} >= 1"]

    def _choices(self, subject: str, listed: str) -> list[str]:
        words = [word.strip() for word in listed.split(",")]
        if "…" in words:
            return self._spelt(f"{words[0]} <= {subject} <= {words[-1]}")
        rules = []
        for text in self._spelt(subject, plain=True):
            for name in text.replace(",", " ").split():
                kind = (
                    "letters"
                    if name in self._texts and all(len(w) == 1 for w in words)
                    else "one of"
                )
                rules.append(f"{name}: {kind} {' '.join(words)}")
        return rules

    def _of_run(self, chain: str) -> list[str]:
        """Read `0 <= a_1 < a_2 < ... < a_n <= 9`, also with commas, or with `=` at an end."""
        rules = []
        terms = re.split(f"({SIGN})", chain)
        if len(terms) > 4 and terms[1] == "=":
            rules += self._spelt(f"{terms[2]} = {terms[0]}")
            terms[1] = "<="
        if len(terms) > 4 and terms[-2] == "=":
            rules += self._spelt(f"{terms[-3]} = {terms[-1]}")
            terms[-2] = "<="
        closed = re.sub(
            rf"({SIGN}|,)?\s*…\s*({SIGN}|,)?", lambda m: m[1] or m[2] or ",", "".join(terms)
        )
        for text in self._spelt(_tidied(closed), plain=True):
            if falling := re.search(r"\b(\w+)( ?(>=?) ?\1\b)+", text):
                name = falling[1]
                rules.append(f"{name}_i {falling[3]} {name}_{{i+1}}")
                text = text.replace(falling[0], name)
            text = re.sub(r"\b(\w+)(\s*,\s*\1\b)+", r"\1", text)
            if re.search(SIGN, text):
                rules.append(text)
        return rules

    def _with_lengths(self, rule: str) -> str:
        def length(match: re.Match[str]) -> str:
            return f"len({match[1]})" if match[1] in self._texts else f"abs({match[1]})"

        return re.sub(r"\|\s*(\w+)\s*\|", length, rule)


def _tidied(formula: str) -> str:
    formula = re.sub(r"\^\{(\d+)\}", r"^\1", formula)
    # A quotient in a statement is exact, and the format's / would round it down.
    formula = re.sub(r"(^|[<=>]\s*)(\w+) ?/ ?(\d+)(?=\s*(?:[<=>]|$))", r"\1\\frac{\2}{\3}", formula)
    formula = re.sub(r"(^|[<=>]\s*)- (?=\d)", r"\1-", formula)
    formula = re.sub(rf"\s*({SIGN})\s*", r" \1 ", formula)
    return re.sub(r"\s*\*\s*", "*", formula)


def _chains(formula: str) -> list[str]:
    """Cut at each comma that parts two comparisons, and not two of the things compared."""
    chains = [""]
    pieces = _between_commas(formula)
    for at, piece in enumerate(pieces):
        if _starts_a_chain(chains[-1], piece, pieces[at + 1 :]):
            chains.append(piece)
        else:
            chains[-1] += f",{piece}" if chains[-1] else piece
    return [chain for chain in chains if chain.strip()]


def _starts_a_chain(before: str, piece: str, later: list[str]) -> bool:
    signs = re.findall(SIGN, before)
    if not signs or not any(re.search(SIGN, each) for each in (piece, *later)):
        return False
    first, *_, last = (term.strip() for term in re.split(SIGN, before))
    if len(signs) > 1 or signs[0] in ("=", "!=", "∈") or re.fullmatch(_NUMBER, last):
        return "…" not in piece and not before.rstrip().endswith("…")
    if re.match(rf"\s*{_NUMBER}({SIGN})", piece) or re.search("!=|(?<![<>])=", piece):
        return True
    return not re.fullmatch(_NUMBER, first) and not first.startswith("-")  # x1 <= x2, y1 <= y2


def _between_commas(formula: str) -> list[str]:
    pieces = [""]
    depth = 0
    for character in formula:
        if character in "({⟦":
            depth += 1
        elif character in ")}⟧":
            depth -= 1
        if character == "," and depth == 0:
            pieces.append("")
        else:
            pieces[-1] += character
    return pieces
