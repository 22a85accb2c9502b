import time

import pytest

from judge.practice import store


@pytest.fixture(autouse=True)
def in_utc():
    """An imported time is stored with the user's offset, so the tests fix one."""
    tzset = getattr(time, "tzset", lambda: None)  # Windows has none; .ci/windows sets the zone
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", "UTC")
        tzset()
        yield
    tzset()


@pytest.fixture
def database(tmp_path):
    """An empty history. Reading one that does not exist keeps it in memory."""
    with store.transaction(tmp_path / "no history.db") as opened:
        yield opened
