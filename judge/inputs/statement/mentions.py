"""The layout that a statement tells in sentences, in English or in Korean."""

from __future__ import annotations

import re
from collections.abc import Sequence

from judge.inputs.statement import displays, symbols
from judge.inputs.statement.sentences import SIGN, Sentence
from judge.inputs.statement.sketch import (
    UNKNOWN,
    Loop,
    Node,
    Open,
    Queries,
    Row,
    Slot,
    slots_of,
    unnamed_row,
)
from judge.inputs.statement.symbols import Symbol, generic
from judge.records import NamedTuple

NUMBERS = {
    "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "nine": 9,
    "ten": 10, "두": 2, "세": 3, "네": 4, "다섯": 5,
    "여섯": 6, "일곱": 7, "여덟": 8, "아홉": 9, "열": 10,
}  # fmt: skip
_COUNT = rf"(?:\$(?P<count>[^$]+)\$|(?<![\w-])(?P<number>{'|'.join(NUMBERS)}))"
_NOUNS = r"(?:integer|number|character|letter|digit|symbol|value|element|string|word|real)s"
_KOREAN_NOUNS = r"(?:정수|자연수|실수|수|숫자|문자|알파벳|원소)"
_TESTS = r"(?i)test ?cases?|\btests\b|\bcases\b|data ?sets?|scenarios|테스트|케이스"
_EACH_TEST = (
    r"(?i)\b(each|every|a|the|of) (test|case|data ?set|scenario)|^test case|(각|"
    r"각각의) ?(테스트|케이스)"
)
_KOREAN_COUNT = _COUNT.replace("P<", "P<ko_")
_LINES = (
    rf"{_COUNT}\)? ?(?:(?:more|next|following|subsequent|additional|pairs of) )?(?:lines|rows|"
    rf"strings?(?=, each))\b|{_KOREAN_COUNT} ?(?:개의?)? ?(?:각 )?(?:줄|행)"
)
_LINE_NUMBER = r"(?:(둘째|두 ?번째|셋째|세 ?번째)|\$([\w+ ]+)\$ ?번?째?) ?줄 ?"
_FROM_LINE_TO_LINE = rf"{_LINE_NUMBER}부터 {_LINE_NUMBER}까지"
_ONE_TO_A_LINE = r"(?i)one (per|on each|in each) line|줄에 ?하나씩|한 ?줄씩|줄부터|줄마다"
_EACH_LINE = r"(?i)^(the \$\w\$-?th|each|every|in each|on each|line \$\w\$|각|\$\w\$번째)"
_LINE_WORD = r"(?i)\b(lines?|rows?|follows?|(second|third) one)\b|줄|행"
_A_LINE = r"(?i)\b(line|lines|row|input|follows?)\b|줄|행|입력"
_VERB = (
    r"(?i)\b(contains?|containing|has|have|holds?|consists? of|consisting of|gives?|given|with|"
    r"there (is|are)|follows?|comes?|described (by|as|with)|starts?|begins?|is)\b"
)
# Not the forms that qualify a noun, as in "주어진 수" and "소문자로 이루어진 단어".
_KOREAN_VERB = (
    r"주어(?!진 |지는 )|들어[오온]|이루어(져|진다)|입력(된다|되(?!는)|받|으로)|"
    r"포함되|구성(?!된 |하는)|나온다"
)
_OF_ALL_LINES = r"(?i)\b(guaranteed?|assume|sum of)\b|보장|경우"
_TAIL = (
    r"\s[\u2013\u2014-]|[\u2013\u2014]|:\s|, (where|which|meaning|representing|denoting|describing|"
    r"the|indicating|specifying)\b| (where|denoting|representing|meaning|indicating|such that)\b"
)
_NAMES = r"\$[^$]+\$(?:(?:,? and|,| or)? \$[^$]+\$)*"
_CLOSING = r"(?i)terminat|end of (the )?input|ends? (with|when)|last line|마지막|끝|종료"
_TO_THE_END = (
    r"(?i)\bEOF\b|end[- ]of[- ]file|(until|up to) the end of (the )?input|파일의 끝|입력의 끝까지"
)
_MOST_NAMED = 6  # more values than this on a line are an array
_GOES_ON = r"(?i)\s*(then|after (this|that)|finally|next|this is followed)\b"
_BETWEEN_LINES = (
    r"(?<=주어지고),? (?=.*[줄행])|(?<=주어지며),? (?=.*[줄행])|, (?=(?:그 )?(?:다음|"
    r"[가-힣]+째) 줄)|"
    r"[,;] (?:and )?(?=(?:the|in the) (?:second|third|fourth|next|last) "
    r"(?:line|one|\$[^$]+\$ lines))"
)
_SHORT_WAYS = (  # of telling of a further line, and the full way
    (r"(?:,? and|,? followed by) (?:a|one|another) (?:single )?line\b", ", the next line"),
    (r"(?<!This is),? followed by (?=\$[^$]+\$ lines)", ", the next "),
    (r"^This line\b", "The next line"),  # after a sentence that only said what it is about
    (r"^This is, the next line", "The next line"),
    (r"\b([Tt]he (?:second|third|fourth|next|last)) (?=contains|is\b|has\b)", r"\1 line "),
    (r"(?<!,) and (?=the (?:second|third|fourth|last) line)", ", "),
)
_INDICES = ("i", "j")


class _Told(NamedTuple):
    """What one sentence tells of a line, or of repeated lines."""

    times: str  # empty for a single line
    rows: list[Row]  # what it may hold, the likeliest first; none if nothing has a name
    sentence: int
    may_repeat: bool = False  # though no count is given
    is_doubtful: bool = False  # it may be no line of its own


class Mentions:
    """Reads the input section's sentences in turn. `used` has those that told of the layout."""

    def __init__(
        self, sentences: Sequence[Sentence], queries: tuple[Row, ...], last_line: str
    ) -> None:
        """`last_line` is the one with which every sample ends, if there is such a line."""
        self.used: set[int] = set()
        self._queries = queries
        self._told: list[_Told] = []
        self._known: set[str] = set()  # the names so far
        self._open_loop: _Told | None = None  # a count whose lines are not yet told of
        self._has_tests = any(re.search(_TESTS, sentence.text) for sentence in sentences)
        text = " ".join(sentence.text for sentence in sentences)
        self._endings = [f"until {last_line}"] if _closes_input(last_line, text) else []
        if re.search(_TO_THE_END, text):
            self._endings.append("to end")
        self._names_first_line = re.search(r"(?i)\bfirst line\b", text) is not None
        for index, sentence in enumerate(sentences):
            for clause in _clauses(sentence.text):
                if self._read(clause, index):
                    self.used.add(index)
        self._close_loop()
        first = [slot.symbol for told in self._told[:1] for slot in slots_of(told.rows[:1])]
        if first in ([Symbol("t")], [Symbol("T")]):  # whatever the story calls its tests
            self._has_tests = True

    def sketch(self) -> tuple[Node, ...]:
        """Return the layout. If the first line counts tests, all the rest is probably one test."""
        nodes = self._nodes(self._told)
        uncounted = [(Loop(ending, nodes),) for ending in self._endings]
        return (Open((*uncounted[:1], self._counted(), *uncounted[1:])),) if nodes else ()

    def _nodes(self, lines: Sequence[_Told]) -> tuple[Node, ...]:
        """A count with nothing told of its lines may be that of groups of the lines after it."""
        if not lines:
            return ()
        node = self._node(lines[0])
        rest = self._nodes(lines[1:])
        counts_groups = lines[0].times and not lines[0].times.isdigit() and not lines[0].rows
        if counts_groups and len(lines) > 2:
            return (Open(((node, *rest), (Loop(UNKNOWN, rest),))),)
        return node, *rest

    def _counted(self) -> tuple[Node, ...]:
        if len(self._told) < 2:
            return self._nodes(self._told)
        first = self._node(self._told[0])
        rest = self._nodes(self._told[1:])
        later = self._nodes(self._told[2:])
        tests: list[tuple[Node, ...]] = [(Loop(UNKNOWN, rest),)]
        if self._told[1].times and later:  # as in "t lines follow", and then what a test holds
            one = self._node(self._told[1]._replace(times=""))
            tests += [(Loop(UNKNOWN, later),), (Loop(UNKNOWN, (one, *later)),)]
            if self._told[1].rows:
                tests[1:] = reversed(tests[1:])
        if not self._has_tests:
            options = (rest, *tests)
        elif self._told[1].times and not self._told[1].times.isdigit():  # it counts the tests
            options = (*tests[1:], rest, tests[0])
        else:
            options = (*tests, rest)
        return first, Open(options)

    def _node(self, told: _Told) -> Node:
        options: list[tuple[Node, ...]] = [(row,) for row in told.rows]
        if self._queries and (told.times or told.may_repeat):
            options.append((Queries(self._queries),))
        match told.rows:  # as in "n lines hold n numbers"
            case [Row([Slot(size=size) as each]), *_] if size and size == told.times:
                options.append((Row((each._replace(size=""),)),))
        if told.rows and len(told.rows[0].items) > 1:  # as in "two lines hold S and T"
            options.append(tuple(Row((item,)) for item in told.rows[0].items))
        for row in told.rows[:1]:  # as in "an integer p and a list of that many"
            options.append((Row((*row.items, Slot(None, UNKNOWN, sentence=told.sentence))),))
        node: Node = Open((*options, (unnamed_row(told.sentence),)))
        if told.times.isdigit():
            node = Open(((Loop(told.times, (node,)),), (node,)))
        elif told.times:
            node = Loop(told.times, (node,))
        elif told.may_repeat:
            node = Open(((Loop(UNKNOWN, (node,)),), (node,)))
        elif told is not self._told[0]:
            node = Open(((node,), (Loop(UNKNOWN, (node,)),)))
        if told.is_doubtful:
            return Open(((), (node,)))
        return node if told.rows else Open(((node,), ()))

    def _read(self, text: str, index: int) -> bool:
        is_korean = re.search("[가-힣]", text) is not None
        text = re.sub(_FROM_LINE_TO_LINE, _counted_lines, text)
        count = self._line_count(text)
        if count and not (self._open_loop and self._open_loop.times == count):
            self._close_loop()
            self._open_loop = _Told(count, [], index, is_doubtful=count.isdigit())
        text = re.sub(_LINES, " lines ", text, count=1) if count else text
        is_new_line = not count and _names_a_line(text)
        verb = re.search(_KOREAN_VERB if is_korean else _VERB, text)
        if not verb and is_new_line:
            verb = re.search("$" if is_korean else r"\bline\b", text)
        goes_on = re.match(_GOES_ON, text) is not None
        if self._told and re.search(_OF_ALL_LINES, text) and not re.search(_LINE_WORD, text):
            return False
        is_about_line = goes_on or is_new_line or re.search(_A_LINE, text)
        is_about_line = is_about_line or re.search(_EACH_TEST, text)
        may_be_first = not self._told and not self._names_first_line
        if not verb or not (is_about_line or self._open_loop or may_be_first):
            return bool(count)
        if is_new_line:
            self._close_loop()
        told = text[: verb.start()] if is_korean else text[verb.end() :]
        rows = self._rows(told, index, is_korean)
        if is_korean and not rows:  # as in "한 줄로 구성되어 있으며, A와 B가 주어진다"
            rows = self._rows(text[: max(text.rfind("주어"), 0)], index, is_korean)
        rows = rows or self._unnamed_string(text, index)
        if not rows and re.search(r"(?i)(blank|empty) line|빈 ?줄", text):
            return True
        has_values = re.search(rf"{_NOUNS}?\b|[줄수어]", told) and not self._open_loop
        if not rows and not (is_new_line or has_values):
            return bool(count)
        for row in rows[:1]:
            self._known |= {slot.symbol.name for slot in slots_of([row]) if slot.symbol}
        count = self._open_loop.times if self._open_loop else ""
        self._open_loop = None
        may_repeat = bool(self._told and re.search(_ONE_TO_A_LINE, text))
        is_same_line = goes_on and "line" not in text and bool(self._told and self._told[-1].times)
        if is_same_line:  # as in "Each line starts with k. Then k numbers follow."
            last = self._told[-1]
            longer = [Row(one.items + other.items) for one in last.rows[:1] for other in rows]
            self._told[-1] = last._replace(rows=longer + last.rows)
        is_doubtful = is_same_line or not (rows or is_new_line) or text.startswith("If ")
        self._told.append(_Told(count, rows, index, may_repeat, is_doubtful))
        return True

    def _close_loop(self) -> None:
        """Nothing was said of what its lines hold."""
        if self._open_loop:
            self._told.append(self._open_loop)
        self._open_loop = None

    def _line_count(self, text: str) -> str:
        for match in re.finditer(_LINES, text):
            if number := match["number"] or match["ko_number"]:
                return str(NUMBERS[number])
            count = match["count"] or match["ko_count"]
            is_ordinal = (
                match["ko_count"]
                and "개" not in match[0]
                and ("+" in count or "행" in match[0] or re.match("까지|부터", text[match.end() :]))
            )
            if self._is_known(count) and not is_ordinal and not re.search(SIGN, count):
                return count
        return ""

    def _is_known(self, formula: str) -> bool:
        known = {name.casefold() for name in self._known}
        return all(symbol.name.casefold() in known for symbol in symbols.symbols_in(formula))

    def _rows(self, told: str, index: int, is_korean: bool) -> list[Row]:
        """Return what a line may hold, by a sentence's names. The likeliest is first."""
        head = told if is_korean else re.split(_TAIL, told)[0]
        if not is_korean and re.search(r"\bformat\b|\bform\b|either", told) and self._queries:
            return []
        readings = [self._slots(head, index, anew=True), self._slots(told, index, anew=False)]
        if not is_korean and (names := re.search(rf"s? ({_NAMES})(?! {_NOUNS})", head)):
            readings.insert(0, self._slots(head[: names.end()], index, anew=True))
        if not is_korean and not readings[-2]:
            readings.insert(0, self._slots(told, index, anew=False))
        match readings[-2]:  # as in "n integers: a_1, ..., a_n"
            case [Slot(symbol=None, size=size)] if re.match(r": \$[^$]+…", told[len(head) :]):
                named = self._slots(told, index, anew=True)[:1]
                readings.insert(0, [slot for slot in named if slot.size == size])
        indexed = [slot for slot in readings[-1] if slot.symbol and slot.symbol.indices]
        rows = [Row(tuple(slots)) for slots in (*readings, indexed) if slots]
        for row in list(rows):
            match row.items:
                case [Slot(size=size) as letters] if size:
                    rows.append(Row((letters._replace(size="", length=size),)))
                case [Slot(symbol=Symbol()) as one] if not _is_single(told):
                    rows.append(Row((one._replace(size=UNKNOWN),)))
        return list(dict.fromkeys(rows))

    def _unnamed_string(self, text: str, index: int) -> list[Row]:
        measured = re.search(r"\b(?:string|pattern|lines?) +of length \$([^$]+)\$", text)
        if not measured or not self._is_known(measured[1]):
            return []
        return [Row((Slot(None, length=measured[1], sentence=index),))]

    def _slots(self, text: str, index: int, *, anew: bool) -> list[Slot]:
        """With `anew`, a name that was given before is given again if it stands in a list."""
        slots: list[Slot] = []
        size = ""
        seen: set[Symbol | str] = set()
        for span in re.finditer(r"`[^`]*`|\$([^$]+)\$", text):
            formula = span[1]
            after = text[span.end() :]
            if not formula or re.match(r"-?th\b|번째|번 |축|의 (?!값)", after):
                continue
            if re.search(SIGN, formula) and "…" not in formula:  # as in "an integer 1 <= n <= 9"
                if not re.search(rf"(?i)({_NOUNS}?|and|,|cases|has) $", text[: span.start()]):
                    continue
                new = [each for each in symbols.symbols_in(formula) if each.name not in self._known]
                formula = " ".join(re.findall(r"[A-Za-z]\w*", formula)) if new else ""
                anew = False
            counts = re.match(rf"(?: [\w,-]+){{0,3}}? {_NOUNS}| ?개(?!의? ?(줄|행))", after)
            own = {slot.symbol.name for slot in slots if slot.symbol}
            found = symbols.symbols_in(formula)
            is_constant_size = formula.isdigit() and int(formula) > _MOST_NAMED
            is_known_size = found and (self._is_known(formula) or found[0].name in own)
            if counts and (is_constant_size or is_known_size):
                size = formula
            elif run := _run_in(formula):
                symbol = generic(run.symbol)
                slots.append(Slot(symbol, size or run.times, first=run.first, sentence=index))
                seen.add(symbol.base)
                size = ""
            elif re.fullmatch(rf"[(]?(?:{symbols.SYMBOL}[\s,()]*)+", formula):
                is_listed = anew and _is_listed(text[: span.start()], after)
                for symbol in map(generic, found):
                    is_new = symbol.name not in self._known or is_listed
                    is_index = symbol.base in _INDICES and len(found) == 1 and not is_listed
                    if is_new and not is_index and not {symbol, symbol.base} & seen:
                        slots.append(Slot(symbol, size, sentence=index))
                        seen.add(symbol)
                        size = ""
        if size:
            slots.append(Slot(None, size, sentence=index))
        return slots


def _clauses(sentence: str) -> list[str]:
    """Cut a sentence where it goes on to another line of the input."""
    for short, full in _SHORT_WAYS:
        sentence = re.sub(short, full, sentence)
    return re.split(_BETWEEN_LINES, sentence)


def _counted_lines(span: re.Match[str]) -> str:
    """Turn "from line 2 to line N + 1" into "N lines"."""
    first = span[2] or ("2" if span[1][0] in "둘두" else "3")
    starts = first.replace(" ", "").split("+")
    ends = (span[4] or "").replace(" ", "").split("+")
    extra = 1 + sum(int(term) for term in ends if term.isdigit())
    extra -= sum(int(term) for term in starts if term.isdigit())
    names = [term for term in ends if not term.isdigit() and term not in starts]
    if not any(names) or any(term not in ends for term in starts if not term.isdigit()):
        return span[0]
    count = "+".join(names) + (f"{extra:+}" if extra else "")
    return f"${count}$개의 줄"


def _closes_input(last_line: str, text: str) -> bool:
    """Tell a closing line, which is a usual one or is quoted, from a sample's last test."""
    words = last_line.split()
    is_usual = set(words) <= {"0", "-1"}
    is_quoted = re.search(rf"(?<![\w-]){re.escape(last_line)}(?!\w)", text)
    return bool(words and re.search(_CLOSING, text) and (is_usual or is_quoted))


def _run_in(formula: str) -> symbols.Run | None:
    """Read `a_1, a_2, ..., a_n`."""
    indexed = [symbol for symbol in symbols.symbols_in(formula) if symbol.indices]
    return symbols.run_between(indexed[0], indexed[-1]) if "…" in formula and indexed else None


def _names_a_line(text: str) -> bool:
    """Tell "the second line" from "each line", which tells of a loop's lines."""
    ordinal = r"(?i)\b(first|second|third|fourth|fifth|last|next|only|following|final|single)\b"
    if re.match(_EACH_LINE, text) and not re.search(_EACH_TEST, text):
        return False
    korean = r"(첫|둘|셋|넷|다섯|째|다음|마지막|\$)\s?(번?째)?\s?(줄|행)"
    return (
        re.search(rf"{ordinal}( [\w-]+){{0,3}} line\b|\b(first|second|third) one\b|{korean}", text)
        is not None
    )


def _is_single(told: str) -> bool:
    return (
        re.search(r"(?i)\b(an?|one|single) ([\w-]+ )?(integer|number|string)\b", told) is not None
    )


def _is_listed(before: str, after: str) -> bool:
    """Tell `integers a and b` from `the length of a`."""
    if re.search(rf"(?i)\b({_NOUNS}?)(,|:)? (\$[^$]+\$(,? and|,) )*$", before):
        return True
    return re.search(rf"{_KOREAN_NOUNS} $", before) is not None and not re.match("[개번]", after)


def queries_in(sentences: Sequence[Sentence]) -> tuple[Row, ...]:
    """Return the kinds of query that these sentences show, such as "1 k x", if several."""
    texts = []
    for sentence in sentences:
        texts += displays.quoted_in(sentence.typed)
        texts.append(re.split(r"\s*[:\u2014(]", sentence.typed)[0])
    rows = displays.query_rows(texts)
    return rows if len(rows) > 1 else ()
