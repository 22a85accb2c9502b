from snippets.algebra._convolve import _convolve


def _extend_inverse(a: list[int], g: list[int], n: int, m: int) -> None:
    """Given the first terms of 1/a in g, find n <= len(a) of them by Newton's method."""
    while len(g) < n:
        h = len(g)
        end = min(2 * h, n)
        error = _convolve(a[:end], g, m)[h:end]  # a*g is 1 + x^h * error
        g += [-x % m for x in _convolve(error, g[: end - h], m)[: end - h]]
