import json
import os
import pty
import socket
import subprocess
import sys
from contextlib import suppress

import pytest

from couplint import Catalogue
from sample_orders import GOOD, ODD, SWAPPED


@pytest.mark.parametrize(
    ("words", "status", "said"),
    [
        (["check", GOOD], 0, f"{GOOD}: valid"),
        (["check", GOOD, ODD], 1, "2 checked: 1 valid, 1 on request, 0 invalid"),
        (["check", SWAPPED], 1, f"    {SWAPPED}\n              ^^^^^^^\n"),
        (["check", SWAPPED, "--lang", "ja"], 1, "小さい穴径"),
        (["check", GOOD, "--format", "csv"], 0, f"{GOOD},valid"),
        (["check", "\x1b[2J"], 1, "<U+001B>[2J: invalid"),
        (["check", GOOD, "--peak-torque-nm", "150"], 1, "design torque is 225"),
        (["check", GOOD, "--peak-torque-nm", "nan"], 2, "--peak-torque-nm: "),
        (["check", GOOD, "--lead-mm", "10"], 2, "--motor-inertia-kgm2: "),
        (["check", "SFF-050DS-10BK-14CN-25N", "--centre-nut", "enclosed"], 1, "centre-nut"),
        (["check"], 2, "either codes or --file"),
        (["check", GOOD, "--column", "B"], 2, "go with --file"),
        (["check", "--file", "no-such-file.csv"], 2, "no-such-file.csv"),
        (["check", "--file", "-"], 2, "no order rows"),
        (["select", "28:j6:keyway=H9", "12", "--peak-torque-nm", "10"], 0, "SFR-050SA1-12B-28JH"),
        (["select", "21", "19"], 1, "No standard bore is 21 mm"),
        (["select", "big", "19"], 2, "not a shaft"),
        (["select", "14:z9", "19"], 2, "SHAFT 1, tolerance: "),
    ],
)
def test_exit_status_and_output(cli, words, status, said):
    run = cli(*words)
    assert run.exit_code == status
    assert said in run.output


def test_a_file_report_names_the_rows_that_need_a_look(cli):
    output = cli("check", "--file", "-", input=f"no,code\n1,{GOOD}\n2,{SWAPPED}\n").output
    assert f"row 3: {SWAPPED}: invalid" in output
    assert "row 2:" not in output


def test_select_gives_the_rest_apis_json(cli, client):
    expected = client.post("/v1/select", json={"shafts": [{"diameter_mm": 8}, {"diameter_mm": 9}]}).json
    assert json.loads(cli("select", "8", "9", "--format", "json").output) == expected


@pytest.mark.parametrize(
    ("setting", "value"),
    [
        ("COUPLINT_RULES", "no-such-folder"),
        ("COUPLINT_BODY_TIMEOUT", "soon"),
        ("COUPLINT_CORS_ORIGINS", "shop.example"),
    ],
)
def test_a_bad_setting_stops_the_server_with_its_cause(setting, value):
    command = [sys.executable, "-m", "couplint", "serve", "--port", "0"]
    run = subprocess.run(command, env=os.environ | {setting: value}, capture_output=True, text=True, timeout=60)
    assert run.returncode == 2
    assert value in run.stderr
    assert "Traceback" not in run.stderr


def test_a_port_in_use_is_named(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = cli("serve", "--port", taken.getsockname()[1])
    assert (run.exit_code, "Cannot listen on 127.0.0.1" in run.stderr) == (2, True)


def test_a_terminal_gets_a_progress_bar_and_the_output_stays_clean(tmp_path):
    order, checked = tmp_path / "order.csv", tmp_path / "checked.csv"
    order.write_text(f"{GOOD}\n" * 300)
    screen, terminal = pty.openpty()
    command = [sys.executable, "-m", "couplint", "check", "--file", order, "--format", "csv"]
    shown = b""
    with checked.open("wb") as out, subprocess.Popen(command, stdout=out, stderr=terminal, env={"TERM": "xterm"}):
        os.close(terminal)
        with suppress(OSError):
            while piece := os.read(screen, 4096):
                shown += piece
    os.close(screen)
    assert b"300/300" in shown
    assert checked.read_text("utf-8").splitlines()[1:] == [f"{GOOD},valid,,,,,,,{Catalogue().version}"] * 300
