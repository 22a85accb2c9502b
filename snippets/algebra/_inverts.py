def _inverts(flag: bool) -> bool:
    if flag not in (False, True):
        raise ValueError("invert must be true or false; the modulus comes after it")
    return flag
