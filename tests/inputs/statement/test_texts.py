"""Statements in each site's style, and the page that each must give."""
# ruff: noqa: RUF001

import pytest

from judge.errors import UserError
from judge.inputs.statement.page import Display, Page, Paragraph, Sample
from judge.inputs.statement.sources import limits, read, read_file
from judge.inputs.statement.sources.spelling import spelled
from judge.inputs.statement.sources.terms import Terms, terms_of
from judge.inputs.statement.sources.writing import as_markdown


def blocks(*texts):
    return tuple(Paragraph(each) if isinstance(each, str) else Display(each) for each in texts)


SPELLINGS = [
    (r"$1\leq a_{i}\leqq 2\times10^5$", r"$1 \le a_i \le 2 \times 10^{5}$"),
    (r"$$$0 \lt n \le 200\,000$$$$$$x$$$", r"$0 < n \le 200000$$x$"),
    (r"\(1{,}000 \geq \left|\mathrm{S}\right|\)", r"$1000 \ge |S|$"),
    (r"$a\_1,\ldots,a\_{n-1} \not= 10^18$", r"$a_1,\dots,a_{n-1} \ne 10^{18}$"),
    (r"$\text{query}_\mathrm{Q}$ $A_1\ A_2\cdots A_N$", r"$query_Q$ $A_1 A_2\dots A_N$"),
    (r"$\dfrac{n(n-1)}{2}\le\mathit{pos}$", r"$\frac{n(n-1)}{2} \le pos$"),
    (r"$\texttt{\#}$ or $c = \texttt{a}$", "`#` or $c = `a`$"),
    ("1≤\U0001d45b≤2⋅10⁵, aᵢ <= 10^9", r"1 \le n \le 2 \cdot 10^{5}, a_i \le 10^{9}"),
    ("100\u2009000 but 1,000 and 1 100", "100000 but 1,000 and 1 100"),
    ("costs $5 or $6, `$` `a<=b`", r"costs \$5 or \$6, `$` `a<=b`"),
]


@pytest.mark.parametrize("text, expected", SPELLINGS)
def test_spelling(text, expected):
    assert spelled(text) == expected == spelled(expected)


CODEFORCES = """<html><head><title>Problem</title><script>var a = "<p>Input</p>";</script></head><body>
<div id="sidebar"><h1>Contest materials</h1></div><div class="problem-statement"><div class="header">
<div class="title">B. Lamps</div>
<div class="time-limit"><div class="property-title">time limit per test</div>1.5 seconds</div>
<div class="memory-limit"><div class="property-title">memory limit per test</div>256 megabytes</div>
<div class="input-file"><div class="property-title">input</div>standard input</div></div>
<div><p>Light <span class="tex-span"><i>a</i><sub><i>i</i></sub> ≤ 10<sup>9</sup></span> lamps.</p></div>
<div class="input-specification"><div class="section-title">Input</div><p>A count $$$n$$$
($$$1 \\le n \\le 10^5$$$), and '<span class="tex-font-style-tt">#</span>'.</p></div>
<div class="output-specification"><div class="section-title">Output</div><p>Print it.</p></div>
<div class="sample-tests"><div class="section-title">Examples</div><div class="sample-test">
<div class="input"><div class="title">Input<div class="input-output-copier">Copy</div></div>
<pre><div class="test-example-line">2</div><div class="test-example-line">$ &lt;</div></pre></div>
<div class="output"><div class="title">Output</div><pre>1<br>2<br></pre></div></div></div>
<div class="note"><div class="section-title">Note</div><p>Easy.</p></div></div><div>Footer</div></body></html>"""
ATCODER = """<span class="h2">C - Sums <a class="btn">Editorial</a></span>
<p>Time Limit: 2 sec / Memory Limit: 1024 MiB</p><div id="task-statement"><span class="lang">
<span class="lang-ja"><h3>入力</h3><pre><var>N</var></pre></span>
<span class="lang-en" style="display: none"><p>Score : <var>300</var> points</p>
<section><h3>Problem Statement</h3><p>Add.<br>Then stop.</p></section>
<section><h3>Constraints</h3><ul><li><var>1\\leq N\\leq 10^5</var></li><li><var>S</var> has <code>o</code>.</li></ul></section>
<section><h3>Input</h3><pre><var>N</var>
<var>A_1</var> <var>\\ldots</var> <var>A_N</var>
</pre></section><section><h3>Output</h3><p>Print it.</p></section>
<section><h3>Sample Input 1 <span class="btn btn-copy">Copy</span></h3><pre>1
5
</pre></section><section><h3>Sample Output 1</h3><pre>5
</pre><p>Just one.</p></section></span></span></div>"""
BOJ = """<h1><span id="problem_title">합</span></h1><table id="problem-info"><tr><th>시간 제한</th><th>메모리 제한</th>
<th>제출</th></tr><tr><td>0.5 초 (추가 시간 없음)</td><td>128 MB</td><td>77</td></tr></table><div id="problem-body">
<h2>문제</h2><p>더하자.</p><h2>입력</h2><p>A<sub>i</sub>가 주어진다. (1 ≤ A<sub>i</sub> ≤ 10<sup>9</sup>)</p>
<h2>출력</h2><p><mjx-container><mjx-math><mjx-msup><mjx-mi><mjx-c class="mjx-c1D446 TEX-I"></mjx-c></mjx-mi>
<mjx-script><mjx-mn><mjx-c class="mjx-c32"></mjx-c></mjx-mn></mjx-script></mjx-msup></mjx-math></mjx-container>,
<mjx-container><span class="mjx-copytext">\\(T\\)</span></mjx-container></p>
<section style="display: none;"><h2>제한</h2><p>숨김</p></section>
<h2>예제 입력 1 <button>복사</button></h2><pre>3
</pre><h2>예제 출력 1</h2><pre>9
</pre><h2>출처</h2><p>누군가</p></div>"""
KATTIS = """<h1>Pairs</h1><div class="problembody"><p>Pair up.</p><h2>Input</h2>
<p>One <span class="tex2jax_process">$n \\le 9$</span> <img src="a.png"></p><h2>Output</h2><p><tt>yes</tt></p>
<table class="sample"><tr><th>Sample Input 1</th><th>Sample Output 1</th></tr>
<tr><td><pre>4
</pre></td><td><pre>yes
</pre></td></tr></table></div><div><span>CPU Time limit</span> <span>1 second</span>
<span>Memory limit</span> <span>1 GB</span></div>"""
MARKDOWN = """# Ropes

* **Time limit:** 1.00 s
* **Memory limit:** 512 MB

Cut $a_1 * b_1 * c$ *ropes*.

# Input

First $n$.

### Each query

| kind | bound |
|---|---|
| 1 | $x<5$ |

# Output

Print `-1`.

# Example

Input:

```
2
```

Output:

```
-1
```

# Subtasks

$n = 1$
"""
KATTIS_TEX = r"""\problemname{Two Towers}
\newcommand{\maxn}{10^5} % not \maxm
\illustration{0.3}{tower}{Photo}%
\noindent Build ``tall'' \emph{towers}, 5\% of
them. \mystery

\section*{Input}
The input has:
\begin{itemize}
\item $n$ ($1 \leq n \leq \maxn$), % a comment
\item \texttt{--} or {\tt \#} or \verb|a_b|.
\end{itemize}
\begin{verbatim}
x y
\end{verbatim}
\section*{Output}
At most 1\,000.
"""
POLYGON_TEX = r"""\begin{problem}{Halves}{standard input}{standard output}{3 seconds}{64 megabytes}
Halve it.

\InputFile
A number $n$~--- even.

\OutputFile
Print <<\t{NO}>>.

\Examples
\begin{example}
\exmp{4
6
}{2
}%
\end{example}

\Note
None.
\end{problem}
"""
CODEFORCES_TEXT = """HOME TOP
B. Lamps
time limit per test2 seconds
memory limit per test256 megabytes
input
standard input
output
standard output
There are 105 lamps.

Input
The first line has \U0001d45b
 (1≤\U0001d45b≤2⋅105
).

Then a1,a2,…,an
 (−109≤ai<230
), and k≤100, m≤1000, 103≤q.

Output
The error may be 10−6
.

Example
InputCopy
105
OutputCopy
YES
no way out
Codeforces (c) Copyright
"""
ATCODER_TEXT = (
    "C - Sums Editorial\n / \nTime Limit: 2 sec / Memory Limit: 1024 MiB\n\nProblem Statement\nAdd.\n"
    "Constraints\n1≤N≤2×10 \n5\n \n0≤A \ni\n\u200b\n ≤105\nInput\nIt is given so:\n\n"
    "N\nA \n1\n\u200b\n  … A \nN\n\u200b\n \nOutput\nPrint it.\n\n"
    "Sample Input 1\nCopy\n1\n5\nSample Output 1\nCopy\n5\n6\nThe sum is five.\n"
)
TWICE_TEXT = "Input\nA count nn (1≤n≤1051≤n≤105), the ii-th.\n"
BOJ_TEXT = """합
시간 제한\t메모리 제한\t제출
1 초\t256 MB\t10
문제
더하자.

입력
N은 109 이하이다.

예제 입력 1 복사
3
예제 출력 1 복사
3
출처
누군가
"""
PDF_TEXT = """Input
The first line contains the number of towns in the whole
country, n (1 ≤ n ≤ 50).
• 1 ≤ m ≤ 9
"""
FLAT = "plain text loses the powers, so this reads "
PAGES = {
    CODEFORCES: Page(
        "B. Lamps",
        blocks(r"Light $a_i \le 10^{9}$ lamps."),
        blocks(r"A count $n$ ($1 \le n \le 10^{5}$), and '`#`'."),
        output=blocks("Print it."),
        notes=blocks("Easy."),
        samples=(Sample("2\n$ <\n", "1\n2\n"),),
        time_limit=1.5,
        memory_limit=256,
    ),
    ATCODER: Page(
        "C - Sums",
        blocks("Add.", "Then stop."),
        blocks(("$N$", r"$A_1$ $\dots$ $A_N$")),
        blocks(r"$1 \le N \le 10^{5}$", "$S$ has `o`."),
        blocks("Print it."),
        blocks("Just one."),
        (Sample("1\n5\n", "5\n"),),
        2,
        1024,
    ),
    BOJ: Page(
        "합",
        blocks("더하자."),
        blocks(r"A_i가 주어진다. (1 \le A_i \le 10^{9})"),
        output=blocks("$S^{2}$, $T$"),
        samples=(Sample("3\n", "9\n"),),
        time_limit=0.5,
        memory_limit=128,
    ),
    KATTIS: Page(
        "Pairs",
        blocks("Pair up."),
        blocks(r"One $n \le 9$ [picture]"),
        output=blocks("`yes`"),
        samples=(Sample("4\n", "yes\n"),),
        time_limit=1,
        memory_limit=1024,
    ),
    MARKDOWN: Page(
        "Ropes",
        blocks("Cut $a_1 * b_1 * c$ ropes."),
        blocks("First $n$.", "Each query", ("kind | bound", "1 | $x < 5$")),
        output=blocks("Print `-1`."),
        notes=blocks("Subtasks", "$n = 1$"),
        samples=(Sample("2\n", "-1\n"),),
        time_limit=1,
        memory_limit=512,
    ),
    KATTIS_TEX: Page(
        "Two Towers",
        blocks(r'Build "tall" towers, 5% of them. \mystery'),
        blocks("The input has:", r"$n$ ($1 \le n \le 10^{5}$),", "`--` or `#` or `a_b`.", ("x y",)),
        output=blocks("At most 1000."),
    ),
    POLYGON_TEX: Page(
        "Halves",
        blocks("Halve it."),
        blocks("A number $n$ — even."),
        output=blocks('Print "`NO`".'),
        notes=blocks("None."),
        samples=(Sample("4\n6\n", "2\n"),),
        time_limit=3,
        memory_limit=64,
    ),
    CODEFORCES_TEXT: Page(
        "B. Lamps",
        blocks("There are 105 lamps."),
        blocks(
            r"The first line has n (1 \le n \le 2 \cdot 10^{5}).",
            r"Then a1,a2, \dots,an (-10^{9} \le ai<2^{30}), and k \le 100, m \le 1000, 10^{3} \le q.",
        ),
        output=blocks("The error may be 10^{-6}."),
        samples=(Sample("105\n", "YES\nno way out\n"),),
        time_limit=2,
        memory_limit=256,
        repairs=(FLAT + "105 as 10^5, 109 as 10^9, 230 as 2^30, 103 as 10^3, 10−6 as 10^-6",),
    ),
    ATCODER_TEXT: Page(
        "C - Sums",
        blocks("Add."),
        blocks("It is given so:", ("N", r"A_1 \dots A_N")),
        blocks(r"1 \le N \le 2 \times 10^{5}", r"0 \le A_i \le 105"),
        blocks("Print it."),
        blocks("The sum is five."),
        (Sample("1\n5\n", "5\n6\n"),),
        2,
        1024,
        ('the output of sample 1 is taken to end before "The sum is five."',),
    ),
    TWICE_TEXT: Page(
        input=blocks(r"A count n (1 \le n \le 10^{5}), the i-th."),
        repairs=(
            "each formula stood twice, so a doubled word such as nn was read once",
            FLAT + "105 as 10^5",
        ),
    ),
    BOJ_TEXT: Page(
        "합",
        blocks("더하자."),
        blocks("N은 10^{9} 이하이다."),
        samples=(Sample("3\n", "3\n"),),
        time_limit=1,
        memory_limit=256,
        repairs=(FLAT + "109 as 10^9",),
    ),
    PDF_TEXT: Page(
        input=blocks(
            r"The first line contains the number of towns in the whole country, n (1 \le n \le 50).",
            r"1 \le m \le 9",
        )
    ),
}


@pytest.mark.parametrize("text, page", PAGES.items(), ids=range(len(PAGES)))
def test_a_text_gives_its_page(text, page):
    assert read(text) == page
    assert read(text.replace("\n", "\r\n")) == page
    assert read(as_markdown(page), "statement.md") == page


def test_an_entity_in_a_markdown_formula_is_its_sign():
    text = "## Input\n\n$1 &lt; n &le; 9$\n"
    assert read(text, "a.md") == read(text.replace("&lt;", "<").replace("&le;", "≤"), "a.md")


def test_markdowns_own_signs_survive_in_statement_md():
    texts = [
        "# a",
        "1. b",
        "- c",
        "> d",
        "*e* _f_ [g](h) <i> &amp; ~~j~~",
        r"\$5 \{ a\b",
        "`` ` ``",
    ]
    page = Page(legend=blocks(*texts), samples=(Sample("```\n\n  x\n", ""),))
    assert read(as_markdown(page)) == page


def test_library_checkers_parameters_come_from_its_other_file(tmp_path):
    (tmp_path / "info.toml").write_text("[params]\nMOST = 500_000\n")
    (tmp_path / "task.md").write_text(
        "## @{keyword.statement}\n@{lang.en}\nSort.\n@{lang.ja}\n並べる\n@{lang.end}\n"
        "## @{keyword.constraints}\n- $N \\leq @{param.MOST}$\n"
        "## @{keyword.input}\n```\n$N$\n```\n## @{keyword.sample}\n@{example.example_00}\n",
        encoding="utf-8",
    )
    expected = Page("", blocks("Sort."), blocks(("$N$",)), blocks(r"$N \le 500000$"))
    assert read_file(tmp_path / "task.md") == expected


def test_a_text_without_its_formulas_is_refused():
    with pytest.raises(UserError, match=r"lost its formulas.*save the page"):
        read("Input\nThe first line has an integer  (), the count.\nOutput\nIt.\n")


@pytest.mark.parametrize(
    "text, repair",
    [
        ("Input\nn\nSample Input 1\tSample Output 1\n3\n4\n", "inputs run into their outputs"),
        ("Input\nHere \n1\n≤\nn\n≤\n10\n5\n.\n", "broken into single signs"),
    ],
)
def test_what_plain_text_cannot_show_is_named(text, repair):
    page = read(text)
    assert page.samples == () and len(page.repairs) == 1 and repair in page.repairs[0]


@pytest.mark.parametrize(
    "text, seconds, mebibytes",
    [
        ("Time limit: 500 ms, Memory limit: 65536 KB", 0.5, 64),
        ("시간 제한: 2초 메모리 제한: 512MB", 2, 512),
        ("메모리: 31120 KB, 시간: 40 ms", None, None),
        ("Time limit: 1,500 ms, Memory limit: 1,024 MB", 1.5, 1024),
        ("実行時間制限: 2 sec / メモリ制限: 1024 MiB", 2, 1024),
        ("the time limit 3 steps", None, None),
    ],
)
def test_limits(text, seconds, mebibytes):
    assert (limits.time_limit(text), limits.memory_limit(text)) == (seconds, mebibytes)


TERMS = {
    "An absolute or relative error of up to $10^{-6}$ is fine.": Terms(1e-6),
    r"Keep the absolute error below $5 \cdot 10^{- 4}$.": Terms(5e-4, "absolute"),
    "절대/상대 오차는 0.001까지 괜찮다.": Terms(0.001),
    "The absolute error may be $10^{-3}$ and the relative error $10^{-6}$.": Terms(),
    "Round it to $10^{-2}$.": Terms(),
    "You may print the letters in any case.": Terms(ignore_case=True),
    "The checker is case-sensitive.": Terms(ignore_case=False),
    "In any case, print the sum.": Terms(),
    "Print YES if it can be done, and else NO (case-insensitive).": Terms(ignore_case=True),
    "Print the least time in any case.": Terms(),
    "Print YES if the strings are equal, case-insensitive.": Terms(),
    "Of several routes, print any.": Terms(several_answers=True),
    "Print the pairs in any order.": Terms(several_answers=True),
    "답이 여럿이면 아무거나 출력한다.": Terms(several_answers=True),
    "Of several routes, print the shortest. Do not print any spaces.": Terms(),
    "If it is impossible to find any route, print 0.": Terms(),
    "답이 여러 개라면 가장 작은 것을 출력한다. 없으면 아무것도 출력하지 않는다.": Terms(),
    "This is an interactive problem. Print any query.": Terms(interactive=True),
    "Print YES if you can find any pair, else NO.": Terms(),
    "Print YES if the keys can be typed in any order.": Terms(),
    "Print the number of ways to construct any tower.": Terms(),
    "Print -1 if there is none and otherwise print any route.": Terms(several_answers=True),
    "The robots interact.": Terms(),
}


@pytest.mark.parametrize("text, terms", TERMS.items())
def test_terms(text, terms):
    assert terms_of(Page(output=blocks(text))) == terms


MARKUP = [
    ("a.md", "n <= 2*10^5, m <= 3*10^5", [r"n \le 2*10^{5}, m \le 3*10^{5}"]),
    ("a.md", "10**5 or 10**9, the *i*th, **2*n*m**", ["10**5 or 10**9, the ith, 2*n*m"]),
    ("a.md", "a<b and c>d, <name>, 10<sup>5</sup>", ["a<b and c>d, <name>, 10^{5}"]),
    ("a.md", "1 <= n <= 5\n100 <= m", [r"1 \le n \le 5", r"100 \le m"]),
    ("a.md", "n < 5 and\nm < 7", ["n < 5 and m < 7"]),
    ("a.html", '10<span style="vertical-align: super">9</span>', ["10^{9}"]),
    ("a.tex", r"10\textsuperscript{9}\sout{ or 5} \paragraph{Note} b", ["10^{9}"]),
    ("a.tex", "a\n\\iffalse\nb\n\\else c \\fi", ["a c"]),
]
INPUT_HEADINGS = {"a.md": "## Input\n\n", "a.html": "<h2>Input</h2>", "a.tex": r"\section*{Input}"}


@pytest.mark.parametrize("name, text, paragraphs", MARKUP)
def test_markup_leaves_a_bound_as_it_was_meant(name, text, paragraphs):
    page = read(INPUT_HEADINGS[name] + text, name)
    assert page.input == blocks(*paragraphs)
    assert read(as_markdown(page), "statement.md") == page


@pytest.mark.parametrize("first", [("    5", "6"), ("5", "    6"), ("5", "6")])
def test_a_sample_in_prose_is_named_and_takes_no_other_samples_text(first):
    sample = "## Sample input\n\n{}\n\n## Sample output\n\n{}\n\n"
    page = read(sample.format(*first) + sample.format("    1", "    2"))
    assert page.samples == (Sample("1\n", "2\n"),)
    assert page.repairs == ("a sample that is not set as a block of code is left out",)


@pytest.mark.parametrize(
    "text",
    [
        "<h2>Sample Input</h2><pre>1<div>note</div></pre><h2>Sample Output</h2><pre>5%</pre>",
        "Input\nn\nSample Input 1\n1\nnote\nSample Output 1\n5%\n",
        "\\InputFile n \\Example \\exmp{%\n1\nnote\n}{5\\%% a remark\n}",
    ],
)
def test_a_sample_keeps_its_lines(text):
    assert read(text).samples == (Sample("1\nnote\n", "5%\n"),)


@pytest.mark.parametrize("text", [CODEFORCES, ATCODER], ids=["codeforces", "atcoder"])
def test_a_page_of_several_problems_is_refused(text):
    with pytest.raises(UserError, match="holds 2 problems"):
        read(text * 2)


def test_a_remark_on_the_limits_does_not_end_the_header():
    page = read("A\nTime limit: 2 s\nFirst this.\nMind the memory limit.\nInput\nOne word.\n")
    assert page.legend == blocks("First this.", "Mind the memory limit.")


def test_a_sample_interaction_shows_an_interactive_problem():
    table = '<table class="sample"><tr><th>Read</th><th>Sample Interaction 1</th></tr></table>'
    assert terms_of(read("<h2>Input</h2><p>One word.</p>" + table)).interactive


@pytest.mark.parametrize(
    "header",
    [
        "CSES Problem Set\nRopes\nTask\nSubmit\nTime limit: 1.00 s\nMemory limit: 512 MB\n",
        "문제\n문제집\n대회\nRopes\n시간 제한\t메모리 제한\n1 초\t512 MB\n문제\n",
    ],
)
def test_a_menu_above_the_limits_starts_no_section(header):
    expected = Page("Ropes", blocks("Cut them."), time_limit=1, memory_limit=512)
    assert read(header + "Cut them.\n") == expected


TASK = "# T\n\n## Input\n\nTwo numbers.\n\n## Example\n\n"


@pytest.mark.parametrize(
    "examples",
    [
        "```\nInput:\n1 2\n3\n\nOutput:\n6\n\nInput:\n4\nOutput:\n4\n```\n",
        "```\nInput:\n1 2\n3\nOutput:\n6\n\nExplanation:\nAdd.\nInput:\n4\nOutput:\n4\n```\n",
        "```input1\n1 2\n3\n```\n```input2\n4\n```\n```output1\n6\n```\n```output2\n4\n```\n",
        "| Input | Output |\n|---|---|\n| 1 2<br>3 | 6 |\n| `4` | 4 |\n",
    ],
)
def test_samples_in_one_block_or_in_a_table(examples):
    page = read(TASK + examples)
    assert (page.samples, page.repairs) == ((Sample("1 2\n3\n", "6\n"), Sample("4\n", "4\n")), ())


def test_examples_that_cannot_be_parted_are_named():
    page = read(TASK + "```\n1 2 gives 3\n```\n")
    assert page.samples == ()
    assert page.repairs == (
        "the examples are not parted into inputs and outputs, so no sample is taken from them",
    )


@pytest.mark.parametrize(
    "text",
    [
        "A. T\ntime limit per test1 second\ninputinput.txt\noutputoutput.txt\nAdd.\nInput\nOne.\n",
        "A. T\ntime limit per test\n1 second\ninput\ninput.txt\noutput\noutput.txt\nAdd.\nInput\nOne.\n",
        '<div class="problem-statement"><div class="header"><div class="title">A. T</div>'
        '<div class="input-file"><div class="property-title">input</div>input.txt</div>'
        '<div class="output-file"><div class="property-title">output</div>output.txt</div></div>'
        '<p>Add.</p><div class="section-title">Input</div><p>One.</p></div>',
    ],
)
def test_files_in_place_of_the_streams(text):
    page = read(text)
    assert (page.input_file, page.output_file) == ("input.txt", "output.txt")
    assert page.legend[-1:] == blocks("Add.")
    assert not any("txt" in block.text for block in page.legend)
    assert read(as_markdown(page)) == page


def test_a_title_loses_its_badges():
    assert (
        read("두 수 성공스페셜 저지\n시간 제한\t메모리 제한\n1 초\t128 MB\n입력\n수.\n").title
        == "두 수"
    )
