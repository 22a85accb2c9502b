"""The edition of C++ to build in, where the compiler here lacks the one that is asked for."""

from __future__ import annotations

from judge.config import toolchain
from judge.config.languages import LANGUAGES, Language
from judge.config.sites import Site

_KNOWN_TO_ALL = 17  # GCC takes this edition of C++ from version 5 on


def known_edition(site: Site, language: Language) -> int:
    """Return the site's edition, or else the newest before it that the usual compiler knows."""
    if site.cpp <= _KNOWN_TO_ALL or language.compile != LANGUAGES["cpp"].compile:
        return site.cpp
    for edition in range(site.cpp, _KNOWN_TO_ALL, -3):
        flag = f"-std={site._replace(cpp=edition).standard('cpp')}"
        if not toolchain.unknown_flags(language.compile[0], "cpp", [flag]):
            return edition
    return _KNOWN_TO_ALL
