"""A statement's text as sentences, with each formula in one plain spelling between dollar signs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from judge.inputs.statement.page import Block, Paragraph
from judge.records import NamedTuple

SIGN = r"<=|>=|!=|[<>=∈]"
_KOREAN_ZEROS = {
    "천": "000", "만": "0000", "십만": "00000", "백만": "000000",
    "천만": "0000000", "억": "00000000",
}  # fmt: skip
_SPELLINGS = (
    (r"\\[()\[\]]|\\(left|right|displaystyle|limits|big)(?![a-z])|\\[,;!: ]|\\q?quad", " "),
    (r"\$\$(?=[_^])", ""),
    (r"(?<=\$)['\u2019:]th\b", "-th"),
    (r"\\le(qq?|qslant)?(?![a-z])|[≤≦⩽]|=<", "<="),
    (r"\\ge(qq?|qslant)?(?![a-z])|[≥≧⩾]", ">="),
    (r"\\neq?(?![a-z])|\\not ?=|≠", "!="),
    (r"\\lt(?![a-z])", "<"),
    (r"\$i ?!= ?j ?(\\Rightarrow|\\implies|⇒)", "If $i != j$, then $"),
    (r"\\gt(?![a-z])", ">"),
    (r"\\in(?![a-z])", "∈"),
    (r"\\ell(?![a-z])", "l"),
    (r"\\(alpha|beta|gamma|delta|theta|lambda|mu|rho|sigma|tau|phi|omega)(?![a-z])", r"\1"),
    (r"\^\{(?:th|st|nd)\}\$", "$-th"),
    (r"\\(times|cdot)(?![a-z])|[\u00d7·⋅]", "*"),
    (r"\\[lcvd]?dots[a-z]?|\.{3,}|\. \. \.|[⋯⋮]", "…"),
    (r"\\[lr]?vert|\\mid", "|"),
    (r"\\lfloor", "("),
    (r"\\rfloor", ")"),
    (r"\\\{|\\lbrace", "⟦"),
    (r"\\\}|\\rbrace", "⟧"),
    (r"\\(min|max)", r"\1"),
    (r"(min|max)\s*⟦([^⟧]*)⟧", r"\1(\2)"),
    (r"\{([^{}]*)\\over ([^{}]*)\}", r"((\1)/(\2))"),
    (r"\{10\}(?=\^)", "10"),
    (r"(?<=\d), (?=000\b)", ""),
    (r"(\\frac\{[^{}]*\})(\d)", r"\1{\2}"),
    (r"(?<![_^}\w])\{([^{}]*[<=>][^{}]*)\}", r"\1"),
    (r"\(\s*=\s*[\d,]+\)", ""),  # as in 2^{17} (= 131072)
    # A sum from 2, or from 1 to n - 1, may leave elements out. It gets a name that means nothing.
    (r"(\\sum|[∑Σ])\s*_\s*\{\w ?= ?([2-9]\}\s*\^\s*\{?\w\}?|1\}\s*\^\s*\{\w ?- ?\d\})", " part "),
    (r"(\\sum|[∑Σ])(\s*[_^]\s*(\{[^{}]*\}|\w))*", " sum "),
    (r"[\u2212]|(?<=[\s(])\u2013(?=\d)", "-"),
    (r"(?<![\d.,])\d{1,3}([, ]\d{3})+(?!\d)", lambda number: re.sub(r"\D", "", number[0])),
    (r"(?<!\w)(?=[십백천]만|십억)", "1"),
    (r"(?<![\w.])1십억", "10억"),
    (r"(?<![\w.])(\d+)(억|천만|백만|십만|만|천)(?![큼])", lambda m: m[1] + _KOREAN_ZEROS[m[2]]),
    (r"(?<=[A-Za-z])\[(\w+)\]\[(\w+)\]", r"_{\1,\2}"),
    (r"(?<=[A-Za-z])\[([\w+-]+)\]", r"_{\1}"),
    (r"\s*_\s*\{([^{}]*)\}", lambda index: "_{" + index[1].replace(" ", "") + "}"),
    (r"([_^])\{(\w)\}", r"\1\2"),
)
_QUOTED_LITERALS = (
    (r"""["'\u2018\u201c«]\s*(`[^`]*`)\s*["'\u2019\u201d»]""", r"\1"),
    (r"""(?<![A-Za-z$])["'\u2018\u201c](\S)["'\u2019\u201d](?![A-Za-z])""", r"`\1`"),
)
_INDEX = r"(?:_(?:\{(?:[^{}]|\{[^{}]*\})*\}|\w))"
_TOKEN = rf"""(?x)
    (?P<literal>`[^`]*`)
  | \$(?P<math>[^$]*)\$
  | (?P<bare> (?<![A-Za-z'\u2019])[A-Za-z]\d?{_INDEX}?(?![A-Za-z]|\.[a-z])
      | (?<![A-Za-z])[A-Za-z]+{_INDEX} | \d+(?:\.\d+)? | (?<![A-Za-z])(?:min|max)(?=\()
      | (?<![A-Za-z])(?:[A-Za-z][ij]|[HNMWRC]{{2}})(?=\s*(?:{SIGN}))
      | (?<=[<=>]\ )[A-Z][a-z]?(?![A-Za-z]) | (?<![A-Za-z])[A-Z][ij](?![A-Za-z]) )
  | (?P<operator>{SIGN}|[-+*/^…|{{}}⟦⟧]|\\frac)
  | (?P<link>[\s,()])
  | (?P<word>[A-Za-z]+|.)
"""
_NAMES_AS_CODE = r"\b([Ll]ines?) `([A-Za-z]\d?(?: [A-Za-z]\d?)+)`"  # as in: one line `n k`
# As in "integers n and m, 1 <= n, m <= 9", where the first m is no part of the bound.
_NAMES_BEFORE_BOUNDS = r"([A-Za-z][^<=>!∈()]*),\s*(?=-?\d[^,<=>]*<)"
_ASIDE = r"\s*\(((?:[^()`]|`[^`]*`|\((?:[^()]|\([^()]*\))*\))*)\)"


class Sentence(NamedTuple):
    text: str  # without its asides
    asides: tuple[str, ...]  # what stood in parentheses and held a comparison
    typed: str  # as the statement has it


def sentences(blocks: Iterable[Block]) -> list[Sentence]:
    found = []
    for block in blocks:
        texts = [block.text] if isinstance(block, Paragraph) else []
        for typed in (part for text in texts for part in _split(text)):
            found.append(_sentence(typed))
    return found


def spelt(text: str) -> str:
    """Give each sign, number and subscript its one spelling. Literals stay as they are."""
    parts = re.split(r"(`[^`]*`)", text)
    for index in range(0, len(parts), 2):
        for pattern, replacement in _SPELLINGS:
            parts[index] = re.sub(pattern, replacement, parts[index])
    text = "".join(parts)
    for pattern, replacement in _QUOTED_LITERALS:
        text = re.sub(pattern, replacement, text)
    return text


def _split(text: str) -> Iterator[str]:
    """Cut at each full stop outside formulas, literals and parentheses."""
    start = 0
    depth = 0
    for mark in re.finditer(r"`[^`]*`|\$[^$]*\$|[()]|(?<!i\.e)(?<!e\.g)(?<!\.)\.\)?(?=\s|$)", text):
        if mark[0] == "(":
            depth += 1
        elif mark[0] in (")", ".)"):
            depth = max(depth - 1, 0)
        if mark[0] in (".", ".)") and depth == 0:
            aside = re.match(_ASIDE, text[mark.end() :])  # it belongs to the sentence before it
            end = mark.end() + (aside.end() if aside else 0)
            if end > start and mark.start() >= start:
                yield text[start:end].strip()
                start = end
    if text[start:].strip(" ."):
        yield text[start:].strip()


def _sentence(typed: str) -> Sentence:
    asides = []

    def take_out(aside: re.Match[str]) -> str:
        if not re.search(SIGN, re.sub(r"`[^`]*`", "", aside[1])):
            return aside[0]
        asides.append(with_formulas(aside[1]))
        return ""

    listed = re.sub(_NAMES_AS_CODE, lambda m: f"{m[1]} with ${m[2].replace(' ', ', ')}$", typed)
    plain = re.sub(r";\$\s*\$", "; ", spelt(listed))  # one formula that was cut to break the line
    text = re.sub(_ASIDE, take_out, _with_parentheses_outside(plain))
    return Sentence(with_formulas(text).strip(" ."), tuple(asides), typed)


def _with_parentheses_outside(text: str) -> str:
    """Turn `$n (1 <= n)$` into `$n$ ($1 <= n$)`."""

    def opened(formula: re.Match[str]) -> str:
        def reopened(aside: re.Match[str]) -> str:
            return f"$ (${aside[1]}$) $" if re.search(SIGN, aside[1]) else aside[0]

        return re.sub(r"\$\s*\$", "", "$" + re.sub(_ASIDE, reopened, formula[1]) + "$")

    return re.sub(r"`[^`]*`|\$([^$]*)\$", lambda m: m[0] if m[1] is None else opened(m), text)


def with_formulas(text: str) -> str:
    """Put each whole run of names, numbers and signs between one pair of dollar signs."""
    has_dollars = "$" in text
    is_english = not re.search("[가-힣]", text)
    done = ""
    run = ""
    for token in re.finditer(_TOKEN, text):
        piece = token["math"] if token["math"] is not None else token[0]
        is_word = token.lastgroup in ("word", "literal")
        if token.lastgroup == "bare" and piece.isalpha() and is_english:
            is_word = _is_english_word(piece, text, token, has_dollars)
        if piece == "-" and re.match(r"[A-Za-z]{2}", text[token.end() :]):
            is_word = True  # as in i-th
        if is_word:
            done += _closed(run) + piece
            run = ""
        else:
            run += piece
    text = re.sub(r"\s+", " ", done + _closed(run))
    return re.sub(
        rf"(({SIGN})[^$,]*), ?(\w+)\$(?= (is|are|and \$\w+\$ are)\b|[은는] )", r"\1$, $\3$", text
    )


def formulas_in(text: str) -> list[re.Match[str]]:
    """Group 1 of each is the formula without its dollar signs."""
    return [match for match in re.finditer(r"`[^`]*`|\$([^$]+)\$", text) if match[1]]


def _is_english_word(letters: str, text: str, token: re.Match[str], has_dollars: bool) -> bool:
    """Tell the article from the name a."""
    if re.search(rf"({SIGN})\s*$", text[: token.start()]):
        return False
    after = text[token.end() :]
    if re.match(rf"\s*({SIGN})", after):
        return False
    if has_dollars or letters in ("I", "Hi"):
        return True
    return letters in "aA" and re.match(r" (?!and\b|is\b|or\b)[\w`]", after) is not None


def _closed(run: str) -> str:
    """Wrap a run, but for the blanks, commas and unpaired parentheses around and within it."""
    unpaired = []
    opened = []
    for index, character in enumerate(run):
        if character == "(":
            opened.append(index)
        elif character == ")" and not (opened and opened.pop() >= 0):
            unpaired.append(index)
    if cuts := unpaired + opened:
        cut = min(cuts)
        return _closed(run[:cut]) + run[cut] + _closed(run[cut + 1 :])
    match = re.fullmatch(r"(?s)([\s,]*(?:- )?)(.*?)([\s,.;-]*)", run)
    assert match
    before, formula, after = match.groups()
    if not re.search(r"\w", formula):
        return run
    if names := re.match(_NAMES_BEFORE_BOUNDS, formula):
        return f"{before}${names[1]}$, ${formula[names.end() :]}${after}"
    return f"{before}${formula}${after}"
