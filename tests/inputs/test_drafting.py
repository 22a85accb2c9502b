"""From a statement to format.txt. The statements are ours, each in a site's manner."""

import pytest

from judge.inputs.generate import drawing
from judge.inputs.language import grammar
from judge.inputs.language.description import UNREAD, Description
from judge.inputs.statement import symbols
from judge.inputs.statement.drafting import draft
from judge.inputs.statement.page import Display, Page, Paragraph
from judge.inputs.statement.sentences import sentences


def blocks(text):
    """Blocks are parted by //, and a drawn one starts with >> and parts its lines by /."""
    found = []
    for part in filter(None, map(str.strip, text.split("//"))):
        is_drawn = part.startswith(">>")
        found.append(Display(tuple(part[2:].split(" / "))) if is_drawn else Paragraph(part))
    return tuple(found)


def drafted(told, constraints, sample, legend=""):
    page = Page(legend=blocks(legend), input=blocks(told), constraints=blocks(constraints))
    samples = {"sample": sample.replace("/", "\n").encode()} if sample else {}
    made = draft(page, samples)
    lines = [line for line in made.format.splitlines() if line and not line.startswith("#")]
    if made.format:
        assert made.format.count(UNREAD) == len(made.unread)
        described = Description(grammar.parse(made.format), samples)
        described.read(drawing.draw(described, 5).text())
    return "/".join(lines), list(made.unread)


@pytest.mark.parametrize(
    ("typed", "texts"),
    [
        (r"It has $n$ ($1 \le n \le 2 \cdot 10^{5}$) items. So.", [("It has $n$ items", "$1 <= n <= 2 * 10^5$"), ("So",)]),
        (r"$a_1$, $a_2$, \dots, $a_{n}$ and $k$, i.e. `.`.", [("$a_1, a_2, …, a_n$ and $k$, i.e. `.`",)]),
        (r"$1 \le x_i \le 9 (1 \le i \le N)$", [("$1 <= x_i <= 9$", "$1 <= i <= N$")]),
        (r"$m \le n(n-1)/2$", [("$m <= n(n-1)/2$",)]),
        ("A line has a and b (a < b), then A[i].", [("A line has $a$ and $b$, then $A_i$", "$a < b$")]),
        ("수 N이 주어진다. (1 ≤ N ≤ 100,000) M은 10만 이하이다.", [("수 $N$이 주어진다", "$1 <= N <= 100000$"), ("$M$은 $100000$ 이하이다",)]),
        (r"($k \le n$, $k$ is odd)", [("", "$k <= n$, $k$ is odd")]),
    ],
)  # fmt: skip
def test_sentences(typed, texts):
    assert [(each.text, *each.asides) for each in sentences([Paragraph(typed)])] == texts


@pytest.mark.parametrize(
    ("ends", "run"),
    [
        ("a_1 a_n", ("a", "1", "n")),
        ("a_0 a_{N-1}", ("a", "0", "N")),
        ("p_2 p_n", ("p", "2", "n - 1")),
        ("a_0 a_9", ("a", "0", "10")),
        ("c_{i1} c_{im}", ("ci", "1", "m")),
        ("x_{1,2} x_{N,2}", ("x2", "1", "N")),
        ("a_l a_r", ("a", "l", "r - (l) + 1")),
        ("a_1 b_n", None),
        ("a_1 a_1", None),
    ],
)
def test_runs(ends, run):
    found = symbols.run_between(*symbols.symbols_in(ends))
    assert (found and (found.symbol.name, found.first, found.times)) == run


N = r"$1 \le N \le 9$"
DRAWN = {
    "an array": (r">>$N$ / $A_1$ $A_2$ $\dots$ $A_N$", rf"{N} // $|A_i| \le 10^{{9}}$ // All input values are integers.", "2/5 -1", "N/A[N]/1 <= N <= 9/abs(A) <= 10^9"),
    "from zero": (r">>$N$ / $a_0$ \dots $a_{N-1}$", rf"{N} // $0 \le a_i \le i$ // $a_{{N-1}} \ne 1$ // $a_0 = 0$", "3/0 1 2", "N/a[N]/1 <= N <= 9/0 <= a_{i} <= (i-1)/a_{N} != 1/a_{1} = 0"),
    "a grid": (r">>$H$ $W$ / $S_{1,1}$$S_{1,2}$$\dots$$S_{1,W}$ / $\vdots$ / $S_{H,1}$$\dots$$S_{H,W}$", r"$1 \le H, W \le 9$ // $S_{i,j}$ is `.` or `#`.", "2 3/.#./###", 'H W/repeat H:/  S/S: length W/1 <= H, W <= 9/S: letters ".#"'),
    "a matrix": (r">>$N$ / $A_{11}$ $\dots$ $A_{1N}$ / : / $A_{N1}$ $\dots$ $A_{NN}$", rf"{N} // $A_{{i,j}} \in \{{0, 1\}}$", "2/0 1/1 1", "N/repeat N:/  A[N]/1 <= N <= 9/A: one of 0 1"),
    "a graph": (r">>$N$ $M$ / $u_1$ $v_1$ / $\vdots$ / $u_M$ $v_M$", r"$2 \le N \le 9$ // $1 \le M \le 2N$ // $1 \le u_i, v_i \le N$ // The graph is simple and connected.", "3 3/1 2/2 3/1 3", "N M/repeat M:/  u v/2 <= N <= 9/1 <= M <= 2N/1 <= u, v <= N/u v: connected graph on N"),
    "tests": (r">>$T$ / $case_1$ / $\vdots$ / $case_T$ // Each is: // >>$N$ / $S$", rf"$1 \le T \le 5$ // {N} // $S$ is a string of length $N$ consisting of `0` and `1`. // The sum of $N$ over all test cases is at most $20$.", "1/2/10", "T/repeat T:/  N/  S/1 <= T <= 5/1 <= N <= 9/S: length N/S: letters 01/sum N <= 20"),
    "tests drawn apart": (r">>$T$ // Then come $T$ test cases: // >>$N$", rf"$1 \le T \le 5$ // {N}", "2/3/4", "T/repeat T:/  N/1 <= T <= 5/1 <= N <= 9"),
    "tests drawn twice": (r">>$T$ / $N$ / $x_1$ $\dots$ $x_N$ / $N$ / $x_1$ $\dots$ $x_N$ / $\vdots$", r"$1 \le T, N, x_i \le 9$", "1/2/3 4", "T/repeat T:/  N/  x[N]/1 <= T, N, x <= 9"),
    "queries": (r">>$N$ / $query_1$ / $\vdots$ / $query_N$ // >>$1$ $x$ // >>$2$", rf"{N} // $0 \le x < NN$", "2/1 3/2", "N/repeat N:/  either:/    1 x/    2/1 <= N <= 9/0 <= x < N*N"),
    "rising and distinct": (r">>$N$ / $x_1$ $y_1$ / $\vdots$ / $x_N$ $y_N$", rf"{N} // $0 = x_1 < x_2 < \dots < x_N \le 99$ // $1 \le y_i \le 50$ // $y_i \ne y_j$ if $i \ne j$.", "2/0 7/4 5", "N/repeat N:/  x y/1 <= N <= 9/x_{1} = 0/0 <= x < x < x <= 99/1 <= y <= 50/y: distinct"),
    "single values with subscripts": (r">>$x_1$ $y_1$ $x_2$ $y_2$", r"$0 \le x_i, y_i \le 9$ // $(x_1, y_1) \ne (x_2, y_2)$", "1 2 3 4", "x1 y1 x2 y2/0 <= x1, y1 <= 9/0 <= x2, y2 <= 9/abs(x1 - x2) + abs(y1 - y2) >= 1"),
    "two chains in one formula": (r">>$a$ $b$ $c$ $d$", r"$1 \le a, b, c, d \le 9$ // $a \le b, c \le d$", "5 6 1 2", "a b c d/1 <= a, b, c, d <= 9/a <= b/c <= d"),
    "pairs that differ": (r">>$N$ / $x_1$ $y_1$ / $\vdots$ / $x_N$ $y_N$", r"$1 \le N, x_i, y_i \le 9$ // $i \ne j \Rightarrow (x_i, y_i) \ne (x_j, y_j)$", "2/1 2/1 3", "N/repeat N:/  x y/1 <= N, x, y <= 9/x y: distinct"),
    "a long number": (r">>$N$", r"$1 \le N < 10^{1000}$", "12", "N/N: number/1 <= len(N) <= 1000"),
    "a condition": (r">>$t$ $x$", r"$t = 1, 2$ // $0 \le x \le 99$ // If $t = 1$, then $x \le 5$.", "2 50", "t x/t: one of 1 2/0 <= x <= 99/if t = 1: x <= 5"),
    "a condition at the end": (r">>$t$ $x$", r"$t = 1, 2$ // $0 \le x \le 99$ // $x \le 5$ if $t = 1$", "2 50", "t x/t: one of 1 2/0 <= x <= 99/if t = 1: x <= 5"),
    "two long numbers": (r">>$A$ $B$", r"$1 \le A, B < 10^{500}$", "12 3", "A B/A: number/1 <= len(A) <= 500/B: number/1 <= len(B) <= 500"),
    "one of two letters": (r">>$N$ / $C_1$ / $\vdots$ / $C_N$", r"$N$ is an integer satisfying $1 \le N \le 9$. // $C_i$ is `p` or `q`.", "2/p/q", "N/repeat N:/  C/1 <= N <= 9/C: length 1/C: letters pq"),
    "a letter that must come": (r">>$S$", r"$S$ is a length-$4$ string consisting of `a` and `b`. // $S$ contains at least one `b`.", "abaa", 'S/S: length 4/S: letters ab/count(S, "b") >= 1'),
    "a letter that comes once": (r">>$S$", r"$S$ is a string of length $4$ consisting of `a` and `b`. // The character `b` appears exactly once in $S$.", "abaa", 'S/S: length 4/S: letters ab/S: once "b"'),
    "equal lengths": (r">>$S$ / $T$", r"$S$ and $T$ are bit strings. // $1 \le |S|, |T| \le 9$ // The lengths of $S$ and $T$ are equal.", "01/11", "S/T/S: letters 01/T: letters 01/1 <= len(S), len(T) <= 9/len(S) = len(T)"),
    "two sorted arrays": (r">>$N$ / $A_1$ $\dots$ $A_N$ / $B_1$ $\dots$ $B_N$", r"$1 \le N, A_i, B_i \le 9$ // $A$ and $B$ are non-decreasing.", "2/1 2/3 3", "N/A[N]/B[N]/1 <= N, A, B <= 9/A: sorted/B: sorted"),
    "a falling array": (r">>$N$ / $A_1$ $\dots$ $A_N$", r"$1 \le N, A_i \le 9$ // $A$ is strictly decreasing.", "2/2 1", "N/A[N]/1 <= N, A <= 9/A_i > A_{i+1}"),
    "distinct within a line": (r">>$N$ / $K_1$ $A_{1,1}$ $\dots$ $A_{1,K_1}$ / $\vdots$ / $K_N$ $A_{N,1}$ $\dots$ $A_{N,K_N}$", r"$1 \le N, K_i \le 5$ // $1 \le A_{i,j} \le 9$ $(1 \le j \le K_i)$ // $A_{i,j} \ne A_{i,k}$ if $j \ne k$.", "2/2 1 2/1 1", "N/repeat N:/  K A[K]/1 <= N, K <= 5/1 <= A <= 9/A: distinct"),
    "a permutation from zero": (r">>$N$ / $P_1$ $\dots$ $P_N$", rf"{N} // $P$ is a permutation of $(0, 1, \dots, N-1)$.", "2/1 0", "N/P[N]/1 <= N <= 9/P: permutation/0 <= P"),
}  # fmt: skip
FIRST = r"The first line contains one integer $n$ ($2 \le n \le 9$) — the size."
TOLD = {
    "tests": (
        r"The first line holds $t$ ($1 \le t \le 9$) — the number of test cases. // Each test case consists of two lines. The first line of each test case contains two integers $n$ and $k$ ($1 \le k \le n \le 9$; $k$ is odd). "
        r"The second line contains $n$ distinct integers $a_1, a_2, \dots, a_n$ ($1 \le a_i \le 99$) — the array $a$. // It's guaranteed that the sum of $n$ over all test cases doesn't exceed $50$.",
        "", "2/2 1/4 5/1 1/7", "t/repeat t:/  n k/  a[n]/1 <= t <= 9/1 <= k <= n <= 9/k: odd/a: distinct/1 <= a <= 99/sum n <= 50",
    ),
    "a tree": (
        rf"{FIRST} // Each of the next $n - 1$ lines contains two integers $u$ and $v$ ($1 \le u, v \le n$). It is guaranteed that these edges form a tree.",
        "", "3/1 2/1 3", "n/repeat n - 1:/  u v/2 <= n <= 9/1 <= u, v <= n/u v: tree on n",
    ),
    "a name given twice": (
        rf"{FIRST} The next $n$ lines contain one integer $x$ ($0 \le x \le 5$). The last line contains one integer $x$ ($7 \le x \le 8$).",
        "", "2/1/2/7", "n/repeat n:/  x/x2/2 <= n <= 9/0 <= x <= 5/7 <= x2 <= 8",
    ),
    "a line told in two sentences": (
        rf"{FIRST} The next $n$ lines describe sets. Each line starts with an integer $k$ ($1 \le k \le 3$). Then follow $k$ integers $a_1, \dots, a_k$ ($1 \le a_i \le 9$).",
        "", "2/1 4/2 5 6", "n/repeat n:/  k a[k]/2 <= n <= 9/1 <= k <= 3/1 <= a <= 9",
    ),
    "bounds after their names": (
        r"The first line contains two integers $N$ and $M$, $1 \le N,M \le 9$, the sides.", "", "3 1", "N M/1 <= N,M <= 9",
    ),
    "two lines in one sentence": (
        r"The input consists of a line containing an integer $n$ ($1 \le n \le 9$), followed by a line with $n$ integers $c_1, \dots, c_n$ ($2 \le c_i \le 3$).",
        "", "2/2 3", "n/c[n]/1 <= n <= 9/2 <= c <= 3",
    ),
    "lines without the word line": (
        r"The first line is $a$ $b$, the second is $c$ and the third is $d$. You may assume that $0 < a, b, c, d \le 9$.",
        "", "1 2/3/4", "a b/c/d/0 < a, b, c, d <= 9",
    ),
    "the story before the first line": (
        r"There are $n$ towns and $m$ cats ($1 \le n, m \le 9$). The first line contains $n$ and $m$.", "", "3 1", "n m/1 <= n, m <= 9",
    ),
    "a grid of digits with no name": (
        r"The first line contains an integer $n$, $2 \le n \le 9$, followed by $n$ lines of length $n$ where each character is `1`, `2`, or `3`.",
        "", "2/12/31", 'n/repeat n:/  a/a: length n/2 <= n <= 9/a: letters "123"',
    ),
    "a story's word for connected": (
        rf"{FIRST} The next $n - 1$ lines contain two integers $u$ and $v$ ($1 \le u, v \le n$). It is guaranteed that the mansion is connected, meaning it is possible to walk from any room to any other.",
        "", "3/1 2/1 3", "n/repeat n - 1:/  u v/2 <= n <= 9/1 <= u, v <= n/u v: tree on n",
    ),
    "points with weights": (
        rf"{FIRST} The next $n$ lines contain three integers $x$, $y$ and $w$ ($0 \le x, y, w \le 9$), a weight at $(x, y)$. All points are distinct.",
        "", "2/1 2 5/1 3 5", "n/repeat n:/  x y w/2 <= n <= 9/0 <= x, y, w <= 9/x y: distinct",
    ),
    "an order and a bound in words": (
        rf"{FIRST} The second line contains $n$ integers $a_1, \dots, a_n$ ($a_i \le 9$). Each $a_i$ is greater than or equal to $2$. The array $a$ is non-decreasing.",
        "", "2/2 5", "n/a[n]/2 <= n <= 9/a <= 9/2 <= a/a: sorted",
    ),
    "half of an odd number": (
        r"The only line contains two integers $n$ and $m$ ($1 \le n \le 9$, $n/2 \le m \le n$).", "", "3 2", r"n m/1 <= n <= 9/\frac{n}{2} <= m <= n",
    ),
    "a tower of powers": (
        r"The only line contains an integer $L$ ($0 \le L \le 10^{10^{3}}$).", "", "20", "L/L: number/1 <= len(L) <= 10^3",
    ),
    "a count before its adjective": (
        rf"{FIRST} Each of the next $n$ lines, in order, has an integer $\ell$ ($1 \le \ell \le 3$), followed by $\ell$ distinct integers $a_i$ ($1 \le a_i \le 9$).",
        "", "2/1 4/2 5 6", "n/repeat n:/  l a[l]/2 <= n <= 9/a: distinct/1 <= l <= 3/1 <= a <= 9",
    ),
    "two adjectives": (
        r"The only line contains an even positive integer $n$ ($n \le 9$).", "", "4", "n/1 <= n/n: even/n <= 9",
    ),
    "what is not promised": (
        rf"{FIRST} The second line contains $n$ integers $a_i$ ($1 \le a_i \le 9$). It is not guaranteed that the array is non-decreasing.",
        "", "2/2 5", "n/a[n]/2 <= n <= 9/1 <= a <= 9",
    ),
    "names in their bounds": (
        r"The input consists of one line with two integers $1 \le a \le 9$ and $0 \le b < a$.", "", "3 1", "a b/1 <= a <= 9/0 <= b < a",
    ),
    "bounds in words": (
        "The first line contains an integer n (1 <= n <= 9). The second line contains n positive integers not exceeding 1000.",
        "", "2/4 5", "n/a[n]/1 <= n <= 9/a <= 1000/1 <= a",
    ),
    "a closing line": (
        r"There are several test cases. Each case is one line with two integers $a$ and $b$ ($1 \le a, b \le 9$). The input ends with two zeros.",
        "", "1 2/3 4/0 0", "repeat until 0 0:/  a b/1 <= a, b <= 9",
    ),
    "names as code, and no closing line": (
        "Lines `a b`, up to the end of the input, with 1 <= b <= 9 and 0 <= a <= b.",
        "", "1 2/7 7", "repeat to end:/  a b/1 <= b <= 9/0 <= a <= b",
    ),
    "two tests of one line": (
        r"The first line holds $t$ ($1 \le t \le 9$) — the number of test cases. // Each of the next $t$ lines contains one integer $n$ ($2 \le n \le 9$). "
        "The sum of $n$ among all test cases is guaranteed to not exceed $20$.",
        "", "2/4/5", "t/repeat t:/  n/1 <= t <= 9/2 <= n <= 9/sum n <= 20",
    ),
    "the ends of an edge are no bounds": (
        rf"{FIRST} The next line contains two integers $u$ and $v$ ($1 \le u, v \le n$) — a bridge between $u$ and $v$.",
        "", "3/1 2", "n/u v/2 <= n <= 9/1 <= u, v <= n",
    ),
    "two of the capitals": (
        "The only line has a string $s$ of uppercase letters `A` or `B`.", r"$1 \le |s| \le 9$", "ABA", "s/s: letters AB/1 <= len(s) <= 9",
    ),
    "one element": (
        rf"{FIRST} The next line contains $n$ integers $a_i$. The array $a$ is a permutation of $1$ to $n$ and $a_1 = 1$.",
        "", "3/1 3 2", "n/a[n]/2 <= n <= 9/a_{1} = 1/a: permutation",
    ),
    "queries in quotes": (
        'The first line has two integers $n$ and $q$. // Then there are $q$ lines. Each line is either "1 $k$ $x$" or "2 $k$".',
        r"$1 \le n, q, x \le 9$ // $1 \le k \le n$", "3 2/1 2 5/2 3", "n q/repeat q:/  either:/    1 k x/    2 k/1 <= n, q, x <= 9/1 <= k <= n",
    ),
    "a length with a name": (
        "The only line has a string of length $n$ that consists of characters a\u2013z.", r"$1 \le n \le 9$", "abc", "a/a: letters a-z/1 <= len(a) <= 9",
    ),
    "names from the bounds": (
        "The first line has an integer $n$. // The next $n$ lines describe the flights.", r"$1 \le n \le 9$ // $1 \le p < q \le 50$", "1/3 4", "n/repeat n:/  p q/1 <= n <= 9/1 <= p < q <= 50",
    ),
    "Korean": (
        "첫째 줄에 상자의 수 N(1 ≤ N ≤ 1,000)이 주어진다. 둘째 줄부터 N개의 줄에 상자의 무게가 한 줄에 하나씩 주어진다. 무게는 10만보다 작거나 같은 자연수이다.",
        "", "2/5/7", "N/repeat N:/  a/1 <= N <= 1000/a <= 100000/1 <= a",
    ),
    "tests by another name": (
        r"The first line holds an integer $t$ ($1 \le t \le 9$) — the number of rounds. Each round takes two lines. // "
        rf"{FIRST} The second one contains $n$ integers: $a_1, \dots, a_n$ ($1 \le a_i \le 9$). // It is guaranteed that the sum of the values $n$ in the input does not exceed $20$.",
        "", "2/2/4 5/2/7 7", "t/repeat t:/  n/  a[n]/1 <= t <= 9/2 <= n <= 9/1 <= a <= 9/sum n <= 20",
    ),
    "groups of lines": (
        rf"{FIRST} // The next $2n$ lines describe the bags. The first line of a bag contains an integer $k$ ($1 \le k \le 5$). The second line contains $k$ integers $w_1, \dots, w_k$ ($1 \le w_i \le 9$).",
        "", "2/1/4/3/7 7 1", "n/repeat n:/  k/  w[k]/2 <= n <= 9/1 <= k <= 5/1 <= w <= 9",
    ),
    "kinds that are explained": (
        rf"{FIRST} // Each of the next $n$ lines contains two integers $c$ and $x$ ($1 \le x \le 9$). If $c = 1$, you buy. If $c = 2$, you sell.",
        "", "2/1 4/1 5", "n/repeat n:/  c x/2 <= n <= 9/1 <= x <= 9/c: one of 1 2",
    ),
    "names after a bound": (
        r"The only line contains two integers $x$ and $y$ ($0 \le x, y \le 8$, $x$ and $y$ are even).",
        "", "2 4", "x y/0 <= x, y <= 8/x: even/y: even",
    ),
    "Korean, from line to line": (
        "첫째 줄에 목록 A의 크기 N이 주어진다. (1 ≤ N ≤ 9) // 둘째 줄부터 N+1번째 줄까지 N개의 무게가 주어진다. 각 수는 1 이상 백만 이하이다.",
        "", "2/5/7", "N/repeat N:/  a/1 <= N <= 9/a <= 1000000/1 <= a",
    ),
    "Korean, a verb that qualifies a noun": (
        "첫째 줄에 알파벳 소문자로 이루어진 단어 S가 주어진다. S의 길이는 20을 넘지 않는다.",
        "", "abc", "S/S: letters a-z/1 <= len(S) <= 20",
    ),
    "Korean, two topics": (
        "첫째 줄에 양의 정수 P와 Q가 주어진다. P는 5보다 작거나 같고, Q는 70보다 작거나 같다.",
        "", "1 2", "P Q/1 <= P/1 <= Q/P <= 5/Q <= 70",
    ),
    "Korean, every number": (
        "첫째 줄에 M이 주어진다. M은 0 이상 9 이하이다. 다음 M개의 줄에 x와 y가 주어진다. 주어지는 모든 수는 -50 이상 50 이하이다.",
        "", "1/2 3", "M/repeat M:/  x y/M <= 9/0 <= M/x <= 50/y <= 50/-50 <= x/-50 <= y",
    ),
    "Korean, listed values": (
        "첫째 줄에 N(1 ≤ N ≤ 9)이 주어진다. 다음 N개의 각 줄에 N개의 정수로 밭의 상태가 주어진다. 밭의 상태는 0, 1, 5로 이루어져 있다.",
        "", "2/0 1/1 1", "N/repeat N:/  a[N]/1 <= N <= 9/a: one of 0 1 5",
    ),
    "Korean strings": (
        "첫째 줄에 테스트 케이스의 개수 T가 주어진다. T는 1 이상 9 이하이다. 각 테스트 케이스는 한 줄에 문자열 S로 이루어져 있다. S는 알파벳 소문자로만 이루어져 있고, 길이는 최대 20이다.",
        "", "2/ab/c", "T/repeat T:/  S/T <= 9/1 <= T/1 <= len(S) <= 20/S: letters a-z",
    ),
}  # fmt: skip


@pytest.mark.parametrize("row", [*DRAWN.values(), *TOLD.values()], ids=[*DRAWN, *TOLD])
def test_a_statement_that_is_understood(row):
    told, constraints, sample, expected = row
    assert drafted(told, constraints, sample) == (expected, [])


ARRAY = r">>$N$ / $A_1$ $\dots$ $A_N$"
BOUNDS = rf"{N} // $1 \le A_i \le 9$"


@pytest.mark.parametrize(
    "sentence",
    [
        "An answer exists.",
        "At least one $A_i$ is greater than $1$.",
        "There is at least one query of type $2$.",
        r"$A_i = 7$ or $N \le 5$.",
        r"$A_i \le K$",  # it names no value
        r"$A_i \le 2$",  # the sample breaks it
        r"$|A_i - A_j| \le 5$",
        "$N$ is a power of two.",
        r"$\sum_{i=1}^{N-1} A_i \le 10$",
        r"$\sum_{i=2}^N A_i \le 10$",
    ],
)
def test_a_constraint_that_is_not_understood_is_named_and_changes_nothing(sentence):
    plain = "N/A[N]/1 <= N <= 9/1 <= A <= 9"
    assert drafted(ARRAY, f"{BOUNDS} // {sentence}", "2/3 3") == (plain, [sentence])


@pytest.mark.parametrize(
    ("sentence", "is_unread"),
    [
        ("The items are numbered from $1$ to $N$.", False),
        ("If $N = 1$, the list is short.", False),
        ("It is guaranteed that the list can be paired up.", True),
        ("The list is valid.", True),
        ("답이 항상 존재한다.", True),
    ],
)
def test_a_sentence_of_the_input_section_may_only_describe(sentence, is_unread):
    _, unread = drafted(f"{ARRAY} // {sentence}", BOUNDS, "2/3 3")
    assert unread == ([sentence] if is_unread else [])


def test_a_promise_in_the_story_is_unread_and_a_bound_there_is_used():
    legend = r"Each $A_i$ has $0 \le A_i \le 7$. It is guaranteed that a path exists."
    expected = "N/A[N]/1 <= N <= 9/0 <= A <= 7", ["It is guaranteed that a path exists."]
    assert drafted(ARRAY, N, "2/3 3", legend) == expected


def test_a_missing_bound_is_named_and_never_taken_from_the_samples():
    assert drafted(ARRAY, N, "2/30 30") == ("N/A[N]/1 <= N <= 9", ["The statement shows no upper bound for A."])  # fmt: skip


def test_the_samples_add_only_what_an_unread_sentence_hints_at():
    sentence = "The order of $A$ never falls."
    text, unread = drafted(ARRAY, f"{BOUNDS} // {sentence}", "7/1 2 3 5 6 8 9")
    assert (text, unread) == ("N/A[N]/1 <= N <= 9/1 <= A <= 9/A: sorted", [sentence])


def test_with_no_layout_that_fits_everything_is_unread():
    assert drafted("Some text.", N, "1 2/a/3 4 5 6 7 8 9 1") == ("", ["Some text.", N])


def test_with_no_sample_the_layout_is_in_doubt():
    assert drafted(ARRAY, BOUNDS, "")[1] == ["There is no sample to check this layout against."]


def test_values_that_share_a_range_in_the_samples_do_not_get_it_as_bounds():
    sample = "8/1 2/2 1/1 1/2 2/1 2/2 1/2 2/1 1"
    text, unread = drafted(r">>$N$ / $x_1$ $y_1$ / $\vdots$ / $x_N$ $y_N$", N, sample)
    assert "2" not in text
    assert unread == [f"The statement shows no upper bound for {name}." for name in "xy"]


@pytest.mark.parametrize(
    "promise", ["The data will be set so that a path exists.", "You may assume that a path exists."]
)
def test_a_promise_in_other_words_is_unread(promise):
    assert drafted(ARRAY, BOUNDS, "2/3 3", promise)[1] == [promise]


def test_a_tree_whose_edges_lead_away_from_its_root_is_in_doubt():
    told = (
        rf"{FIRST} Each of the next $n - 1$ lines contains two integers $u$ and $v$, "
        "a directed road. These roads form a tree with the root $1$."
    )
    assert drafted(told, "", "3/1 2/1 3")[1] == ["Each edge's direction from the root."]


def test_a_count_may_be_followed_by_values_that_have_no_name():
    told = (
        rf"{FIRST} Each of the next $n$ lines contains an integer $p$ ($0 \le p < n$) and a list."
    )
    text, unread = drafted(told, "", "3/0/1 1/2 1 2")
    assert text == "n/repeat n:/  p a[p]/2 <= n <= 9/0 <= p < n/a <= p"  # as in the sample
    assert unread == ["The statement shows no upper bound for a."]


@pytest.mark.parametrize(
    "sentences",
    [
        "You can travel from any city to the capital in exactly one way.",
        "You can travel from any city to any other city using at most two roads.",
        "You can travel from every city to at most three other cities.",
        "The roads are one-way. It is possible to travel from any city to any other city.",
    ],
)
def test_more_than_being_connected_is_unread(sentences):
    told = (
        r"The first line contains integers $n$ and $m$ ($2 \le n, m \le 9$). The next $m$ lines "
        rf"contain integers $u$ and $v$ ($1 \le u, v \le n$), a road. {sentences}"
    )
    assert len(drafted(told, "", "3 2/1 2/1 3")[1]) == 1


def test_the_corners_of_a_polygon_are_in_doubt():
    corners = r"Each of the next $n$ lines contains $x$ and $y$ ($0 \le x, y \le 9$), a vertex of the polygon."
    assert drafted(f"{FIRST} // {corners}", "", "3/0 0/1 0/0 1")[1] == [corners]


def test_the_number_of_tests_is_not_the_size_of_a_line():
    told = "The first line contains an integer $T$ ($1 \\le T \\le 9$). Each test case is a line of numbers."
    assert drafted(told, "", "2/1 5/7 3")[0] == "T/repeat T:/  a b/1 <= T <= 9"


def test_distinct_points_with_a_third_column_are_in_doubt():
    told = rf"{FIRST} The next $n$ lines contain integers $x$, $y$ and $h$ ($0 \le x, y, h \le 9$)."
    said = "All points are distinct."
    assert drafted(f"{told} {said}", "", "2/1 2 5/1 3 5")[1] == [said]


@pytest.mark.parametrize(
    ("said", "sums"),
    [
        ("p의 합, q의 합은 각각 50을 넘지 않는다.", ["sum p <= 50", "sum q <= 50"]),
        ("p의 합과 q의 합은 50 이하이다.", ["sum p <= 50", "sum q <= 50"]),
        ("p와 q의 합은 각각 50 이하이다.", ["sum p <= 50", "sum q <= 50"]),
        ("p와 q의 합은 50 이하이다.", []),
        ("T의 합, p와 q의 합은 각각 50 이하이다.", []),
    ],
)
def test_several_sums_in_korean(said, sums):
    told = (
        "첫째 줄에 T가 주어진다. (1 ≤ T ≤ 9) // 다음 T개의 줄에 p와 q가 주어진다. (1 ≤ p, q ≤ 99)"
    )
    text, unread = drafted(f"{told} {said}", "", "2/1 2/3 4")
    assert [line for line in text.split("/") if "50" in line] == sums
    assert unread == ([] if sums else [said])


@pytest.mark.parametrize(
    "said",
    [r"If $n = 2$, then $a_i \ne a_j$.", r"If $n \ge 3, n \le 4$, then $a_i \le 5$."],
)
def test_a_condition_that_the_format_cannot_say_is_unread(said):
    told = rf"{FIRST} The second line contains $n$ integers $a_1, \dots, a_n$ ($1 \le a_i \le 9$)."
    text, unread = drafted(told, said, "2/1 2")
    assert (text, unread) == (drafted(told, "", "2/1 2")[0], [said])
