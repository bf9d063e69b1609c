"""The command line as a person at a terminal meets it."""

import os
import pty
import subprocess
import sys

import pytest

from sample_orders import GOOD, SWAPPED

COUPLINT = [sys.executable, "-m", "couplint"]


def on_a_terminal(*words, **variables):
    screen, terminal = pty.openpty()
    environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"} | {"TERM": "xterm"}
    subprocess.run([*COUPLINT, *words], stdout=terminal, env=environment | variables, check=False)
    shown = os.read(screen, 10_000).decode()
    os.close(screen)
    os.close(terminal)
    return shown


def test_colour_is_for_terminals_that_want_it(cli):
    assert "\x1b[" in on_a_terminal("check", SWAPPED)
    assert "\x1b[" not in on_a_terminal("check", SWAPPED, NO_COLOR="1")
    assert "\x1b[" not in cli("check", SWAPPED, color=True).output


def test_help_lists_the_choices_of_the_rules_in_force(cli):
    shown = cli("select", "--help").output
    for choices in "--series [SFC|SFF|SFR]", "--fastening [clamp|wedge]", "--load [constant|slight|medium|large]":
        assert choices in shown


def test_the_columns_of_a_selection_line_up(cli):
    heading, *rows = cli("select", "14", "19", "--series", "SFR").output.splitlines()[:4]
    torque_ends = heading.index("N·m") + len("N·m")
    assert [row[:torque_ends].split() for row in rows] == [
        ["SFR-035SA1-14B-19B", "10"],
        ["SFR-040SA1-14B-19B", "12"],
        ["SFR-050SA1-14B-19B", "25"],
    ]


def test_a_file_name_given_as_a_code_gets_a_hint(cli):
    assert "give it with --file" in cli("check", "order.xlsx").stderr


@pytest.mark.parametrize("words", [["export"], ["check", *[GOOD] * 3000, "--format", "json"], ["openapi"]])
def test_a_closed_pipe_ends_quietly(words):
    reader, writer = os.pipe()
    os.close(reader)
    ended = subprocess.run([*COUPLINT, *words], stdout=writer, stderr=subprocess.PIPE, check=False)
    os.close(writer)
    assert ended.stderr == b""
