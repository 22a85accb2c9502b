import re

import pytest

from judge.config.workspace import KIT_SNIPPETS
from judge.export import reference
from judge.export.methods import read_methods
from judge.render.header import Header, read_header
from judge.render.kit import Kit, Snippet

PAGES = reference.pages(reference.INDEX.read_text(encoding="utf-8"))
SNIPPETS = [s for suffix in (".py", ".hpp") for s in Kit([KIT_SNIPPETS], suffix).by_name.values()]
PYTHON_CLASS = '''
class Stack:
    """A stack."""

    def top(self, depth: int = 0) -> int:
        """Return an item.

        Range: depth >= 0. Time: O(1).
        """

    def _grow(self) -> None:
        """Private."""
'''
CPP_CLASS = """
/// A stack.
class Stack {
    // Private.
    void grow() {}

public:
    /// Start empty.
    explicit Stack(long long n) : items(n) {}

    /// Return an item.
    /// Range: depth >= 0. Time: O(1).
    template <class T, class = Item<List<T>>>
    std::vector<T> top(T depth = 0) const { return {}; }
};
"""


def plain(text):
    return text.translate(str.maketrans("{}", "()")).lower()


def rows_of(snippet):
    lines = PAGES[reference.FOLDER / f"{snippet.topic}.md"].split(f"\n## {snippet.name}\n")[1]
    return [
        [re.sub(r"\\(.)", r"\1", cell.strip()) for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
        for line in lines.split("\n## ")[0].splitlines()
        if line.startswith("|")
    ]


def test_the_pages_are_current():
    paths = [reference.INDEX, *reference.FOLDER.iterdir()]
    written = {path: path.read_text(encoding="utf-8") for path in paths}
    assert written == PAGES, "run: python -m judge.export.reference"


def test_only_the_part_between_the_markers_is_rewritten():
    page = reference.pages(f"above\n{reference.BEGIN}stale\n{reference.END}below\n")[
        reference.INDEX
    ]
    assert page.startswith("above\n") and page.endswith("below\n") and "stale" not in page


def test_every_header_has_its_row_and_its_link_in_the_index():
    for snippet in SNIPPETS:
        (row,) = [row for row in rows_of(snippet) if f"{snippet.path.name})" in row[0]]
        header = read_header(snippet)
        assert row[1:] == [f"`{header.signature}`", header.range[:-1], header.time[:-1]]
        assert f"(kit/{snippet.topic}.md#{snippet.name.lower()})" in PAGES[reference.INDEX]


def test_every_method_has_its_row():
    for snippet in SNIPPETS:
        for method in read_methods(snippet).values():
            (row,) = [row for row in rows_of(snippet) if f"`{method.signature}`" in row[0]]
            texts = method.summary, method.range[:-1], method.time[:-1]
            for text, cell in zip(texts, row[1:], strict=True):
                for sentence in plain(text).split(". "):
                    assert sentence.removesuffix(".") in plain(cell)


@pytest.mark.parametrize(
    ("python", "cpp", "passages"),
    [
        ("Return (a, b). True if so.", "Return {a, b}. true if so.", ["Return (a, b). True if so."]),
        ("Return x, or None. It is least.", "Return {x, ok}. It is least.", ["Python: Return x, or None.", "C++: Return {x, ok}.", "It is least."]),
        ("A tree.", "A tree. Write `T t. u`.", ["A tree.", "C++: Write `T t. u`."]),
        ("Sum 0, ... n. Of lists.", "Sum 0, ... m.", ["Python: Sum 0, ... n. Of lists.", "C++: Sum 0, ... m."]),
    ],
)  # fmt: skip
def test_a_sentence_of_both_languages_stands_once(python, cpp, passages):
    assert list(reference._passages(python, cpp)) == passages


def test_public_methods_are_read_in_both_languages(tmp_path):
    def methods(name, source):
        (tmp_path / name).write_text(source)
        return read_methods(Snippet("mine/Stack", str(tmp_path / name)))

    contract = "Return an item.", "depth >= 0.", "O(1)."
    assert methods("Stack.py", PYTHON_CLASS) == {"top": Header("top(depth=0)", *contract)}
    assert methods("Stack.hpp", CPP_CLASS) == {
        "Stack": Header("Stack(long long n)", "Start empty.", "", ""),
        "top": Header("std::vector<T> top(T depth = 0)", *contract),
    }


def test_examples_and_short_forms_are_shown():
    page = PAGES[reference.FOLDER / "modular.md"]
    for name in ("inverse.py", "inverse.cpp"):
        assert (KIT_SNIPPETS / "modular/examples" / name).read_text() in page
    assert "([short](../../snippets/modular/short/inverse.hpp))" in page and "short/crt" not in page
