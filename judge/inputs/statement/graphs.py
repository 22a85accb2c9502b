"""What a statement says of a graph. Its words are spread over the story and the constraints."""

from __future__ import annotations

import re

from judge.inputs.statement.clause import Clause
from judge.inputs.statement.layout import Layout, Value
from judge.records import NamedTuple

_EDGE = r"(?:edge|road|connection|passage|bridge|flight|route|link|\w+way|street|tunnel)s?"
_NO = r"(?:no|not (?:contains?|have)(?: any)?|n't (?:contain|have)(?: any)?|without|neither)"
_LOOPS = r"(?:self[- ]?)?loops?"
_DOUBLE = rf"(?:multi(?:ple)?|parallel|duplicate|repeated)[- ]?{_EDGE}"
_TRAVEL = r"(?:meaning )?(?:it is (?:always )?possible to|(?:one|you) can) (?:travel|walk|go|move)"
_WORDS = {
    "tree": (
        r"(?:forms?|is|are|given|represents?|describes?|make up|be) an? (?:valid |rooted |"
        r"undirected |weighted |unweighted )*tree|forms tree|트리"
    ),
    "dag": r"acyclic|\bDAG\b|no (?:directed )?cycles?|사이클[이은] 없",
    "simple": (
        rf"\bsimple\b|{_NO} {_LOOPS},? (?:and|or|nor) (?:no )?{_DOUBLE}|"
        rf"{_NO} {_DOUBLE},? (?:and|or|nor) (?:no )?{_LOOPS}|단순 ?(?:무방향 )?그래프"
    ),
    "no loops": (
        rf"{_NO} {_LOOPS}|no \w+ connect\w* an? \w+ (?:to|with) itself|(?:connects?|"
        rf"between) two (?:different|distinct) \w+|자기 자신[을과으][가-힣 ]*(?:없|않)"
    ),
    "no doubles": (
        rf"connected (?:directly )?by at most one \w+|"
        r"(?:중복|다중)(?:되는|된)? ?간선(?=.*(?:없|않))|"
        rf"같은 (?:쌍|간선|도로)(?=.*(?:없|않))|"
        rf"{_NO} {_DOUBLE}|at most one \w+ (?:between|connecting) (?:(?:each|any|"
        rf"every) )?(?:two|pair of) \w+|\$⟦\w+, ?\w+ ?⟧ ?!= ?⟦\w+, ?\w+ ?⟧\$"
    ),
    "connected": (
        rf"{_TRAVEL} (?:between (?:any|every) (?:two|pair of)(?: [a-z]+)??(?: [a-z]+s)?|"
        r"from (?:any|every|each) \w+ to (?:any|every|each) other(?: (?!using)\w+)?)"
        r"(?: using the \w+(?: network)?)?(?=$|[,;])|"
        r"(?<!not )(?<!necessarily )\bconnected(?! (?:by|to|with|component))|(?:reach|get to|"
        r"route between|path between) any|연결 그래프|연결되어 있"
    ),
}
OF_GRAPHS = (
    rf"(?i)\b((?:multi)?graphs?|trees?|vertex|vertices|nodes?|{_EDGE}|cities|connected|loops?)\b"
    r"|그래프|트리|간선|정점|도로|연결"
)
_PERMISSION = r"(?i)\b(may|might|can|could|allowed|not necessarily|possibly)\b|수 있|수도"


class Edges(NamedTuple):
    ends: tuple[Value, Value]
    vertices: str  # the name of their number


def edges_of(layout: Layout, text: str) -> Edges | None:
    """Return the first repeated line that starts with two single values, if there is a graph."""
    if not re.search(OF_GRAPHS, text):
        return None
    for one, other in zip(layout.values, layout.values[1:], strict=False):
        is_pair = one.row == other.row and not (one.slot.size or other.slot.size or one.is_query)
        if not (is_pair and one.loops):
            continue
        counts = [v for v in layout.values if v.loops == one.loops[:-1] and not v.slot.size]
        counts = [value for value in counts if value.row < one.row]
        named = [value for value in counts if value.name.lower() in ("n", "v")] or counts
        if (named and one.loops[-1] != named[0].name) or (named and len(one.loops) > 1):
            return Edges((one, other), named[0].name)
    return None


def words_in(clause: Clause) -> set[str]:
    """Take the words that tell what kind the graph is."""
    if re.search(_PERMISSION, clause.text) and not re.search(
        rf"(?i)reach|get to|{_TRAVEL}", clause.text
    ):
        if re.search(rf"(?i){_LOOPS}|{_DOUBLE}|connected|여러 개|같은", clause.text):
            clause.has(r"(?s).+")  # it forbids nothing
        return set()
    words = {word for word, pattern in _WORDS.items() if clause.has(f"(?i){pattern}")}
    if words:
        clause.has(r"(?i)(?<=\bthat )(?:the )?\w+(?= is\b)")  # the story's name for the graph
    return words


def rules(edges: Edges, words: set[str], stated: list[str]) -> list[list[str]]:
    """Return what to say of the edges; if the samples break the first, then the second."""
    u, v = (end.name for end in edges.ends)
    pair = f"{u} {v}"
    n = edges.vertices
    has_no_loops = bool(words & {"simple", "no loops"}) or any(
        re.search(rf"\b{u} (<|!=) {v}\b", rule) for rule in stated
    )
    has_no_doubles = bool(words & {"simple", "no doubles"})
    options = []
    if edges.ends[0].loops[-1].replace(" ", "") == f"{n}-1":
        options.append([f"{pair}: tree on {n}"])
    if "dag" in words:
        options.append([f"{pair}: dag on {n}"])
    connected = "connected " if "connected" in words else ""
    if has_no_loops and has_no_doubles:
        options.append([f"{pair}: {connected}graph on {n}"])
    elif connected or has_no_loops or has_no_doubles:
        option = [f"{pair}: {connected}multigraph on {n}"]
        if words & {"simple", "no loops"}:
            option.append(f"{u} != {v}")
        if has_no_doubles:
            option = [f"{pair}: {connected}graph on {n}"]
        options.append(option)
    return options
