"""Find the toolchains that tests need."""

import os
import shutil

import pytest


def need(command):
    """Return the command's path. Without it, skip on a user's machine and fail in CI."""
    path = shutil.which(command)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{command} is not installed")
    return path
