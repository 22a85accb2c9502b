"""A problem's address, and that of the page on which its solutions are submitted."""

from __future__ import annotations

import re

from judge.problem.model import Problem

# A pattern for an id, and the address of that problem.
_ADDRESSES = (
    (r"codeforces/(\d+)([a-z]\d?)", "https://codeforces.com/contest/{0}/problem/{upper}"),
    (r"gym/(\d+)([a-z]\d?)", "https://codeforces.com/gym/{0}/problem/{upper}"),
    (r"sgu/(\d+)", "https://codeforces.com/problemsets/acmsguru/problem/99999/{0}"),
    (r"atcoder/(a[bgr]c\d+)_(\w+)", "https://atcoder.jp/contests/{0}/tasks/{0}_{1}"),
    (r"kattis/([\w.-]+)", "https://open.kattis.com/problems/{0}"),
    (r"cses/(\d+)", "https://cses.fi/problemset/task/{0}"),
    (r"library-checker/(\w+)", "https://judge.yosupo.jp/problem/{0}"),
)
_CODEFORCES = r"https?://(?:[\w-]+\.)?(?:codeforces\.\w+|codeforc\.es)"
# A pattern for a problem's address, and that of its submit page.
_SUBMIT_PAGES = (
    (rf"({_CODEFORCES}(?:/\S+)?/(?:contest|gym)/\d+)/problem/(\w+)", r"\1/submit/\2"),
    (rf"({_CODEFORCES})/problemset/gymProblem/(\d+)/(\w+)", r"\1/gym/\2/submit/\3"),
    (rf"({_CODEFORCES}/problemset(?:s/acmsguru)?)/problem/(\d+/\w+)", r"\1/submit/\2"),
    (r"(https://atcoder\.jp/contests/[\w-]+)/tasks/([\w-]+)", r"\1/submit?taskScreenName=\2"),
    (r"(https://[\w.-]+\.kattis\.com(?:/\S+)?/problems/[\w.-]+)", r"\1/submit"),
    (r"(https://cses\.fi/\w+)/task/(\d+)", r"\1/submit/\2/"),
)


def address_of(problem: Problem) -> str:
    """Return the problem's own web address, or the one that its id implies; else nothing."""
    whole_set = re.fullmatch(rf"({_CODEFORCES}\S*/(\d+))/problems", bare(problem.url))
    if whole_set and (index := re.search(rf"/{whole_set[2]}([a-z]\d?)$", problem.id)):
        return f"{whole_set[1]}/problem/{index[1].upper()}"
    if single := re.fullmatch(rf"({_CODEFORCES}\S*/)([a-z]\d?)", bare(problem.url)):
        return single[1] + single[2].upper()  # as the menu of the submit page has it
    if re.fullmatch(r"https?://[!-~]+", problem.url):
        return problem.url
    for pattern, address in _ADDRESSES:
        if match := re.fullmatch(pattern, problem.id):
            return address.format(*match.groups(), upper=match.groups()[-1].upper())
    return ""


def bare(address: str) -> str:
    """Return an address without its query, such as the choice of a language."""
    return re.sub(r"/?([?#].*)?$", "", address, count=1)


def submit_page(address: str) -> str:
    """Where a site's page for submitting is unknown, the problem's own stands in."""
    for pattern, page in _SUBMIT_PAGES:
        if match := re.fullmatch(pattern, bare(address)):
            return match.expand(page)
    return address


def has_closed(address: str, problem: Problem) -> bool:
    return problem.site == "boj" or "acmicpc.net/" in address
