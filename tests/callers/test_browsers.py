"""The element in React and Vue, and the page, in Firefox and Chromium. `make callers` installs the tools."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

from helpers import ROOT, program
from live import Server, free_port


@pytest.mark.parametrize(
    ("browser", "names"), [("firefox", ["firefox-esr", "firefox"]), ("chrome", ["chromium", "google-chrome"])]
)
def test_the_main_flows(tmp_path, browser, names):
    port, path = free_port(), program(*names)
    with (
        Server(tmp_path, cors_origins=f"http://127.0.0.1:{port}") as server,
        tempfile.TemporaryDirectory(dir=ROOT / "build/browsers") as folder,  # so that Node finds the packages
    ):
        shutil.copytree(Path(__file__).with_name("browsers"), folder, dirs_exist_ok=True)
        settings = {"SERVICE_URL": server.url, "SHOP_PORT": str(port), "BROWSER": browser, "BROWSER_PATH": path}
        done = subprocess.run(
            ["node", "flows.js"], cwd=folder, env=os.environ | settings, capture_output=True, text=True, timeout=600
        )
    assert done.returncode == 0, done.stdout + done.stderr
