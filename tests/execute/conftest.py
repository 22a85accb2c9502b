import os
import shutil
import sys

import pytest


@pytest.fixture(params=["compiled", "portable"])
def launcher(request, tmp_path_factory, monkeypatch):
    """Run the test with the compiled launcher, and again as on a machine with no C compiler."""
    if request.param == "portable":
        folder = tmp_path_factory.mktemp("path")
        for name in ("g++", "as", "ld"):
            if path := shutil.which(name):
                (folder / name).symlink_to(path)
        monkeypatch.setenv("PATH", f"{os.path.dirname(sys.executable)}{os.pathsep}{folder}")
    return request.param
