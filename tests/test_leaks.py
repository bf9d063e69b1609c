import subprocess
import sys

import pytest

from helpers import ROOT


@pytest.mark.parametrize(
    "start",
    [
        "threading.Thread(target=time.sleep, args=[1], daemon=True).start()",
        "subprocess.Popen([sys.executable, '-c', 'import time; time.sleep(1)'])",
    ],
)
def test_a_skipped_test_that_leaves_something_running_fails(tmp_path, start):
    (tmp_path / "test_it.py").write_text(
        "import subprocess, sys, threading, time, leaks, pytest\n"
        "leaks._SECONDS_TO_END = 0\n"
        f"def test_it():\n    {start}\n    pytest.skip()\n"
    )
    command = [sys.executable, "-m", "pytest", "-p", "leaks", "--disable-plugin-autoload", tmp_path]
    run = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, text=True)
    assert (run.returncode, "the test left these running" in run.stdout) == (1, True)
