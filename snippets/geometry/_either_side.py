def _either_side(
    x: float, y: float, dx: float, dy: float, steps: float
) -> list[tuple[float, float]]:
    """Return the points that are so many steps (dx, dy) before and after (x, y), each once."""
    if steps == 0:
        return [(x, y)]
    return [(x - dx * steps, y - dy * steps), (x + dx * steps, y + dy * steps)]
