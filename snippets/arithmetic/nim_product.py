def _nim_tables() -> tuple[list[int], list[int]]:
    """Return the powers of 258, which are all nimbers from 1 to 2^16 - 1, and their logarithms."""
    times = [0]  # 258 times each number, from its products with 1, 2, 4...
    for product in (258, 515, 1032, 2060, 4128, 8240, 16512, 32960):
        times += [v ^ product for v in times]
    for product in (896, 448, 3248, 1232, 12429, 4294, 49337, 16606):
        times += [v ^ product for v in times]
    powers, logs, v = [0] * 65535, [0] * 65536, 1
    for e in range(65535):
        powers[e], logs[v], v = v, e, times[v]
    return powers * 3, logs


_NIM_POWERS, _NIM_LOGS = _nim_tables()


def _nim_times16(a: int, b: int, log: int) -> int:
    return _NIM_POWERS[_NIM_LOGS[a] + _NIM_LOGS[b] + log] if a and b else 0


def _nim_times32(a: int, b: int) -> int:
    # A number is a1*W + a0 with W = 2^16 or 2^32, and W times W is W ^ W/2.
    a0, a1, b0, b1 = a & 65535, a >> 16, b & 65535, b >> 16
    low = _nim_times16(a0, b0, 0)
    high = _nim_times16(a0 ^ a1, b0 ^ b1, 0) ^ low
    return high << 16 | _nim_times16(a1, b1, _NIM_LOGS[1 << 15]) ^ low


def nim_product(a: int, b: int) -> int:
    """Return the nim product of a and b. With xor as the sum, it makes a field of the numbers below
    2^64, and gives the Grundy number of a product of coin-turning games.

    Range: 0 <= a, b < 2^64. Time: O(1), after a table of 2^16 entries.
    """
    # int() turns PyPy's long numbers into machine words.
    a0, a1, b0, b1 = int(a & 0xFFFFFFFF), int(a >> 32), int(b & 0xFFFFFFFF), int(b >> 32)
    if (a1 | b1) >> 32:
        raise ValueError("nimbers must be from 0 to 2^64 - 1")
    low = _nim_times32(a0, b0)
    high = _nim_times32(a0 ^ a1, b0 ^ b1) ^ low
    return high << 32 | _nim_times32(_nim_times32(a1, b1), 1 << 31) ^ low
