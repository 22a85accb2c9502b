"""These run on Windows, or under Wine, which is slow to start a process: so they are few."""

import pytest


@pytest.fixture
def command(command):
    """Every test works in a folder with a blank and Hangul in its name."""
    command.folder /= "내 문제"
    command.folder.mkdir()
    return command
