"""A statement in HTML: a saved page, or what a browser puts on the clipboard."""

from __future__ import annotations

import re

from selectolax.lexbor import LexborHTMLParser, LexborNode

from judge.errors import UserError
from judge.inputs.statement.page import Page
from judge.inputs.statement.sources import formulas, limits, sections
from judge.inputs.statement.sources.formulas import classes_of
from judge.inputs.statement.sources.headings import section_of
from judge.inputs.statement.sources.sections import Heading, Part, Preformatted, Prose
from judge.inputs.statement.sources.spelling import LOST_FORMULA, PICTURE, literal

# Where AtCoder, Codeforces, BOJ, Kattis and CSES keep the statement, and its title.
_BODIES = (
    "#task-statement .lang-en",
    "span.lang-en",
    "#task-statement",
    ".problem-statement",
    "#problem-body",
    ".problembody",
    ".content .md",
)
_ONE_TO_A_PROBLEM = ".problem-statement > .header, #task-statement"
_TITLES = (".header > .title", "span.h2", "#problem_title", ".title-block h1", "h1")
_SKIPPED_TAGS = {"head", "style", "script", "noscript", "template", "nav", "footer", "button"}
_SKIPPED_TAGS |= {"select", "textarea", "svg", "s", "del", "strike"}
_SKIPPED_CLASSES = {"btn", "btn-copy", "div-btn-copy", "input-output-copier", "MathJax_Preview"}
_SKIPPED_CLASSES |= {"sidebar", "tex-font-style-striked"}
_BLOCKS = {"p", "div", "li", "ul", "ol", "dl", "dt", "dd", "section", "article", "blockquote"}
_BLOCKS |= {"table", "tr", "td", "th", "hr", "br", "center", "figure", "details", "summary"}
_LITERAL_TAGS = {"code", "tt", "kbd", "samp"}
_LITERAL_CLASSES = {"tex-font-style-tt", "ttfamily"}
_HIDDEN = re.compile(r"display:\s*none")
_SHIFTED = re.compile(r"vertical-align:\s*(sup|sub)")


def read(text: str) -> Page:
    document = LexborHTMLParser(text)
    whole = document.body
    if whole is None:
        return Page()
    if (count := len(whole.css(_ONE_TO_A_PROBLEM))) > 1:
        raise UserError(f"this page holds {count} problems; open the one problem's own page")
    body = _first(whole, _BODIES)
    if body is None:
        return sections.page_of(_parts(whole))
    title = _first(whole, _TITLES)
    page = sections.page_of(_parts(body), _inline(title) if title else "")
    around = sections.text_of(_parts(whole))
    return page._replace(
        time_limit=limits.time_limit(around) or page.time_limit,
        memory_limit=limits.memory_limit(around) or page.memory_limit,
    )


def _first(root: LexborNode, selectors: tuple[str, ...]) -> LexborNode | None:
    return next(filter(None, map(root.css_first, selectors)), None)


def _is_skipped(node: LexborNode) -> bool:
    if not node.is_element_node:
        return not node.is_text_node
    if _is_tex_script(node):
        return False
    if node.tag in _SKIPPED_TAGS or classes_of(node) & _SKIPPED_CLASSES:
        return True
    return bool(_HIDDEN.search(node.attributes.get("style") or ""))


def _is_tex_script(node: LexborNode) -> bool:
    return node.tag == "script" and (node.attributes.get("type") or "").startswith("math/tex")


def _children(node: LexborNode) -> list[LexborNode]:
    """MathJax 2 leaves its drawing before the script that holds the TeX: the script is enough."""
    children: list[LexborNode] = []
    for child in node.iter(include_text=True):
        if _is_skipped(child):
            continue
        if _is_tex_script(child) and children and _is_drawing(children[-1]):
            children.pop()
        children.append(child)
    return children


def _is_drawing(node: LexborNode) -> bool:
    return node.is_element_node and any(name.startswith("MathJax") for name in classes_of(node))


def _is_formula(node: LexborNode) -> bool:
    classes = classes_of(node)
    is_tex = node.tag == "var" or bool(classes & {"tex-span", "math"}) or _is_tex_script(node)
    return is_tex or formulas.is_formula(node, classes) or _is_drawing(node)


def _parts(root: LexborNode) -> list[Part]:
    parts: list[Part] = []
    line: list[str] = []

    def end_line() -> None:
        if text := "".join(line).strip():
            parts.append(Prose(text))
        line.clear()

    def walk(parent: LexborNode) -> None:
        for node in _children(parent):
            if node.is_text_node or _is_formula(node):
                line.append(_inline(node))
            elif found := _set_apart(node):
                end_line()
                parts.extend(found)
            elif node.tag in _BLOCKS:
                end_line()
                walk(node)
                end_line()
            elif node.css_first("p, pre, li, br, section") and node.tag not in _LITERAL_TAGS:
                walk(node)
            else:
                line.append(_inline(node))

    walk(root)
    end_line()
    return parts


def _set_apart(node: LexborNode) -> list[Part]:
    """Return the parts of a heading, a block of code or a table, and else nothing."""
    tag = node.tag or ""
    classes = classes_of(node)
    if re.fullmatch("h[1-6]", tag):
        return [Heading(_inline(node), int(tag[1]))]
    if "section-title" in classes:
        return [Heading(_inline(node))]
    if classes & {"time-limit", "memory-limit", "input-file", "output-file"}:
        said = " ".join(node.text(separator=" ").split())
        return [Prose("" if re.search("standard|std", said) else said)]
    if "title" in classes and node.parent and "header" in classes_of(node.parent):
        return [Heading(_inline(node), 1)]
    if tag == "pre":
        block = Preformatted(_preformatted(node, marked=True), _preformatted(node, marked=False))
        code = node.css_first("code")
        named = re.match(r"language-(in|out)put(\d+)", " ".join(classes_of(code))) if code else None
        return [Heading(f"Sample {named[1]}put {named[2]}"), block] if named else [block]
    if "sample" in classes and (dialogue := re.search(r"Sample Interaction \d+", node.text())):
        return [Heading(dialogue[0])]
    if tag == "table" and not node.css_first("pre, table table, h1, h2, h3, h4"):
        if samples := _samples_in(node):
            return samples
        rows = [
            " | ".join(" ".join(_inline(cell).split()) for cell in row.css("td, th"))
            for row in node.css("tr")
        ]
        return [Preformatted("\n".join(rows), "\n".join(rows))]
    return []


def _samples_in(table: LexborNode) -> list[Part]:
    """Read a table with a column of inputs and one of outputs."""
    heads, *rows = [row.css("td, th") for row in table.css("tr")] or [[]]
    sides = [(section_of(cell.text()) or "").removeprefix("sample ") for cell in heads]
    if sides != ["input", "output"] or any(len(row) != 2 for row in rows):
        return []
    parts: list[Part] = []
    for row in rows:
        for side, cell in zip(sides, row, strict=True):
            text = re.sub(r" *\n\s*", "\n", _preformatted(cell, marked=False).strip())
            parts += [Heading(f"Sample {side}"), Preformatted(text, text)]
    return parts


def _preformatted(parent: LexborNode, marked: bool) -> str:
    text = ""
    for node in _children(parent):
        if node.is_text_node:
            text += node.text()
        elif node.tag == "br":
            text += "\n"
        elif node.tag in ("div", "li", "p"):  # Codeforces has one for each line
            if text and not text.endswith("\n"):
                text += "\n"
            text += _preformatted(node, marked).removesuffix("\n") + "\n"
        elif marked and (_is_formula(node) or node.tag in ("sub", "sup")):
            text += _inline(node)
        else:
            text += _preformatted(node, marked)
    return text


def _inline(node: LexborNode) -> str:
    if node.is_text_node:
        return node.text()
    classes = classes_of(node)
    if _is_tex_script(node):
        return f"${node.text()}$"
    if formulas.is_formula(node, classes):
        tex = formulas.tex_of(node)
        return LOST_FORMULA if tex is None else f"${tex or ' '}$"
    if node.tag == "img":
        return LOST_FORMULA if "tex-formula" in classes else PICTURE
    inner = "".join(map(_inline, _children(node)))
    if node.tag in _BLOCKS and not _is_drawing(node):
        return f" {inner} "
    if not inner.strip():
        return inner
    shifted = _SHIFTED.search(node.attributes.get("style") or "")
    tag = shifted[1] if shifted else node.tag
    if tag == "sup" and inner in ("st", "nd", "rd", "th"):
        return f"-{inner}"
    if tag in ("sup", "sub"):
        return ("^" if tag == "sup" else "_") + "{" + _bare(inner).strip() + "}"
    if node.tag in _LITERAL_TAGS or classes & _LITERAL_CLASSES:
        # BOJ also sets formulas in this font.
        return inner if re.search(r"[_^]\{|\$.+\$", inner) else literal(inner.replace("``", "`"))
    if _is_formula(node) and LOST_FORMULA not in inner:
        return f"${_bare(inner)}$"
    return inner


def _bare(tex: str) -> str:
    return re.sub(r"(?<!\\)(?:\$|\\[()\[\]])", "", tex)
