from snippets.reading._tokens import _tokens


def read_token() -> str:
    """Return the next whitespace-separated token of standard input, or "" if none is left.
    Works in interactive problems. Mixes with read_int, but not with input().

    Range: UTF-8 text. Time: O(length).
    """
    return next(_tokens, b"").decode()
