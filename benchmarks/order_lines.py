"""Hard order lines with `mixed`: how many errors are false alarms, and how many wrong lines pass."""

from collections.abc import Iterator
from pathlib import Path

import couplint

from . import codes
from .figures import Figure
from .typos import mistyped


def labelled_lines() -> list[tuple[str, str]]:
    """Each text with its right verdict."""
    lines, label = [], ""
    for line in Path(__file__).with_suffix(".txt").read_text("utf-8").splitlines():
        if line.startswith("== "):
            label = line.split()[1].removesuffix(":")
        elif line and not line.startswith("# "):
            lines.append((line, label))
    return lines


def measure(_scratch: Path) -> Iterator[Figure]:
    answers = [(text, label, couplint.validate(text, mixed=True).verdict) for text, label in labelled_lines()]
    errors = [(text, label) for text, label, verdict in answers if verdict == "invalid"]
    false_alarms = [text for text, label in errors if label != "invalid"]
    missed = [text for text, label, verdict in answers if label == "invalid" != verdict]
    detail = f"{len(false_alarms)} of {len(errors)} errors on {len(answers)} lines: {false_alarms}"
    yield Figure("false alarms among our errors", 100 * len(false_alarms) / len(errors), "%", 5, detail)
    yield Figure("wrong lines missed", len(missed), "", 0, str(missed or ""))
    others = [text for text, label, verdict in answers if "invalid" not in (label, verdict) and label != verdict]
    yield Figure("other wrong verdicts", len(others), "", 0, str(others or ""))

    typos = list(mistyped(codes.standard(), 6000, seed=7))
    results = [(couplint.validate(f"Coupling {typed} x2", mixed=True), meant) for typed, meant in typos]
    escaped = [one.input for one, meant in results if one.verdict == "not_covered" or (one.valid and one.code != meant)]
    yield Figure("typos that pass among words", len(escaped), "", 0, f"of {len(typos)} {escaped or ''}")
