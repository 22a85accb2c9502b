from snippets.reading._tokens import _tokens


def read_int(at_end: int = -1) -> int:
    """Return the next token of standard input as an integer, or at_end if none is left.
    Works in interactive problems. Mixes with read_token, but not with input().

    Range: decimal digits after an optional sign. Time: O(length).
    """
    return int(next(_tokens, at_end))
