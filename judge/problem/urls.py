"""A problem's id from its address. A site is one row here."""

from __future__ import annotations

import re
from urllib.parse import unquote, urlsplit

from judge import cache

# host, path (its groups make the name), the id's first part, the site whose rules apply
_ROWS = (
    (r"codeforces\.\w+", r"/gym/(\d+)/problem/(\w+)", "gym", "codeforces"),
    (r"codeforces\.\w+", r"/problemset/gymProblem/(\d+)/(\w+)", "gym", "codeforces"),
    (r"codeforces\.\w+", r"/acmsguru/problem/\d+/(\d+)", "sgu", "codeforces"),
    (r"codeforces\.\w+", r"/contest/(\d+)/problem/(\w+)", "codeforces", "codeforces"),
    (r"codeforces\.\w+", r"/problemset/problem/(\d+)/(\w+)", "codeforces", "codeforces"),
    (r"acmicpc\.net", r"^/problem/(\d+)", "boj", "boj"),
    (r"atcoder\.jp", r"/tasks/([\w-]+)", "atcoder", "atcoder"),
    (r"kattis\.com", r"/problems/([\w.-]+)", "kattis", "kattis"),
    (r"onlinejudge\.org", r"/external/\d+/p?(\d+)", "uva", "uva"),
    (r"cses\.fi", r"/task/(\d+)", "cses", ""),
    (r"yosupo\.jp", r"/problem/(\w+)", "library-checker", ""),
)


def slug(text: str) -> str:
    """Make one harmless folder name, or an empty string, from any text."""
    return "-".join(re.findall(r"[^\W_][\w]*", text.lower()))[:60].strip("-")


def identify(url: str, title: str) -> tuple[str, str]:
    """Return (id, site). The id has two parts, each made of letters, digits, `_` and `-`."""
    try:
        parts = urlsplit(url.strip())
        host = parts.hostname or ""
    except ValueError:
        parts, host = urlsplit(""), ""
    for domain, path, family, site in _ROWS:
        match = re.search(rf"(^|\.){domain}$", host) and re.search(path, parts.path)
        if match and (name := slug(_joined(match.groups()))):
            return f"{family}/{name}", site
    if re.search(r"(^|\.)onlinejudge\.org$", host) and (number := re.match(r"\d{1,9}\b", title)):
        return f"uva/{number[0]}", "uva"  # its addresses hold an internal number, not the known one
    labels = host.split(".")
    family = slug(labels[-2] if len(labels) > 1 else host) or "other"
    whole = unquote(f"{parts.path} {parts.query} {parts.fragment}") if host else title
    name = slug(whole) or slug(title)
    if not name or len(name) > 50:  # a cut name might be another problem's too
        name = f"{name[:40]}-{cache.digest(url, title)[:8]}".lstrip("-")
    return f"{family}/{name}", ""


def _joined(groups: tuple[str, ...]) -> str:
    """1234 and A give 1234a; a numeric index is kept apart from the contest's number."""
    return "".join(groups) if not groups[-1].isdigit() else "-".join(groups)
