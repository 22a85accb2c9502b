import re

import pytest
from playwright.sync_api import expect

from tests.commands import InProcess
from tests.export.pasting import AWKWARD, WORKSPACE, shrink_kit, value_of
from tests.shared import made_once

expect.set_options(timeout=60_000)  # the machine may be busy


WHOLE_KIT = pytest.mark.parametrize("address", ["whole"], indirect=True)


@pytest.fixture
def address(request):
    """Return the page of a part of the kit, which loads faster, or with WHOLE_KIT of all of it."""
    size = getattr(request, "param", "small")

    def export(folder):
        command = InProcess(folder)
        command.write(WORKSPACE)
        with pytest.MonkeyPatch.context() as patch:
            if size == "small":
                shrink_kit(patch)
            command.ok("export", "notebook", "--set", "M=998244353", "-o", "kit.html")

    return (made_once(("notebook", size), export) / "kit.html").as_uri()


@pytest.fixture
def notebook(page, address):
    requests, errors = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.set_default_timeout(120_000)
    page.add_init_script("window.setTimeout = () => 0")  # a button says "Copied" until we look
    page.goto(address)
    yield page
    assert set(requests) == {address} and not errors


def names(page):
    return [text.lstrip("0123456789") for text in page.locator("h3:visible").all_text_contents()]


def copied(page, name):
    button = page.locator(f"[aria-label='Copy {name}']:visible")
    button.click()
    expect(button).to_have_text("Copied")
    return page.evaluate("navigator.clipboard.readText()")


@pytest.mark.parametrize("filetype", ["python", "cpp"])
def test_copies_work_together_and_text_stays_text(notebook, filetype, tmp_path):
    notebook.select_option("#language", filetype)
    code = copied(notebook, "awkward") + copied(notebook, "inverse_fermat")
    call = "str" if filetype == "python" else "std::to_string"
    printed = value_of(f"awkward() + {call}(inverse_fermat(2))", code, filetype, tmp_path)
    assert printed == f"29{AWKWARD}499122177"
    assert AWKWARD in notebook.locator(f"[id='{filetype}/mine/awkward'] pre").text_content()


def test_copying_where_the_browser_withholds_its_clipboard(notebook):
    notebook.evaluate("navigator.clipboard.writeText = undefined")
    assert "def totient(" in copied(notebook, "totient")


def test_search_and_links(notebook):
    everything = names(notebook)
    assert notebook.locator("nav a:visible").all_inner_texts() == [
        name for name in everything if name[0] != "_"
    ]
    notebook.keyboard.press("/")
    notebook.keyboard.type("FERMAT little")
    assert names(notebook) == notebook.locator("nav a:visible").all_inner_texts()
    assert names(notebook) == ["inverse_fermat"]
    notebook.locator("article a:visible", has_text="pow_mod").click()
    expect(notebook.locator("[id='python/modular/pow_mod']")).to_be_in_viewport()
    assert names(notebook) == everything
    notebook.fill("#search", "modinv")
    assert names(notebook) == ["inverse"]
    notebook.fill("#search", "no such routine")
    expect(notebook.locator("[role=status]:visible")).to_contain_text("None of")
    notebook.evaluate("location.hash = 'cpp/modular/ModInt'")
    expect(notebook.locator("[id='cpp/modular/ModInt']")).to_be_in_viewport()


@WHOLE_KIT
def test_highlighted_in_light_and_dark_and_fits_a_phone(notebook):
    colours = set()
    for scheme in ("light", "dark"):
        notebook.emulate_media(color_scheme=scheme)
        for selector in ("pre", "pre .k", "pre .sd"):
            colours.add(notebook.locator(selector).first.evaluate("e => getComputedStyle(e).color"))
    assert len(colours) == 6
    notebook.set_viewport_size({"width": 320, "height": 600})
    assert notebook.evaluate("document.documentElement.scrollWidth") <= 320


@WHOLE_KIT
def test_print_is_compact_and_has_each_routine_once_whatever_the_search(notebook):
    everything = names(notebook)
    notebook.fill("#search", "sieve")
    notebook.emulate_media(media="print")
    assert [name for name in names(notebook) if name[0] != "_"] == [name for name in everything if name[0] != "_"]  # fmt: skip
    assert not notebook.locator("button:visible, input:visible").count()
    text = notebook.inner_text("body")
    assert "Python 3.8, short forms, M = 998244353" in text and "MIT License" in text
    defined = re.findall(r"(?m)^(?:def|class) (\w+)", text)
    assert len(defined) == len(set(defined)) and "solve_congruence" in defined
    pages = len(re.findall(rb"/Type /Page\b", notebook.pdf(prefer_css_page_size=True)))
    assert 0 < pages <= 1 + text.count("\n") / 130


def test_the_screen_has_the_tuned_form_and_an_example_and_paper_the_short_form(notebook):
    notebook.select_option("#language", "cpp")
    inverse = notebook.locator("[id='cpp/modular/inverse']")
    assert "binary_inverse" in inverse.inner_text() and "500000004" not in inverse.inner_text()
    inverse.locator("summary").click()
    assert "500000004" in inverse.inner_text()
    notebook.emulate_media(media="print")
    inverse = notebook.locator(
        "article:visible", has=notebook.locator("h3", has_text=re.compile(r"\dinverse$"))
    )
    assert "next_r" in inverse.inner_text() and "binary_inverse" not in inverse.inner_text()
