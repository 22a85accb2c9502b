"""Puts keys into a problem's problem.yaml or a workspace's judge.yaml."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from judge.errors import UserError, shown
from judge.storage import files
from judge.text import yaml_editing
from judge.text.encoding import encode, read_text


def put(path: Path, keys: Mapping[str, object]) -> bool:
    """Leave the file's other lines as they are, and tell whether it has changed."""
    text = read_text(path) if path.is_file() else ""
    edited = yaml_editing.with_keys(text, keys)
    if edited is None:
        raise UserError(f"{shown(path)} is not one key to a line; put in {listed(keys)} yourself")
    return edited != text and files.write(path, encode(edited), replace=True)


def listed(keys: Mapping[str, object]) -> str:
    spelt = (str(each).lower() if isinstance(each, bool) else each for each in keys.values())
    return ", ".join(f"{key}: {value}" for key, value in zip(keys, spelt, strict=True))
