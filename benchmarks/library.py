"""The Python API against a bare parse with the same grammar."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median

from lark import UnexpectedInput

import couplint
from couplint.folders import configured_rulebook

from . import codes
from .figures import Figure

ROUND = 1000
TEN_WORDS = "Please send coupling {} for the feed axis, 4 pcs, urgent"


def measure(_scratch: Path) -> Iterator[Figure]:
    larks = {shape.series: lark for shape, lark in configured_rulebook().parser.larks.items()}

    def parse_standard(code: str) -> None:
        larks[code[:3]].parse(code)

    def parse(code: str) -> None:
        with suppress(UnexpectedInput):
            parse_standard(code)

    def validate(code: str) -> None:
        couplint.validate(code).to_dict()

    def validate_mixed(text: str) -> None:
        couplint.validate(text, mixed=True).to_dict()

    standard = codes.standard()[:20_000]
    for name, sample, around, ours, bare, target in (
        ("standard code", standard, "{}", validate, parse_standard, 3.2),
        ("wrong code, with suggestions", codes.wrong(10_000), "{}", validate, parse, 10),
        ("standard code among words", standard, "Coupling {} x2", validate_mixed, parse_standard, 5),
        ("standard code among ten words", standard, TEN_WORDS, validate_mixed, parse_standard, 8),
    ):
        # The two take turns, so that a busy moment on the machine hits both.
        rounds = [sample[start : start + ROUND] for start in range(0, len(sample), ROUND)]
        times = [(_microseconds(ours, [*map(around.format, one)]), _microseconds(bare, one)) for one in rounds]
        detail = f"{median(ours for ours, _ in times):.0f} µs against {median(base for _, base in times):.0f} µs"
        yield Figure(name, median(ours / base for ours, base in times), "×", target, detail)


def _microseconds(work: Callable[[str], object], sample: list[str]) -> float:
    started = time.perf_counter()
    for code in sample:
        work(code)
    return (time.perf_counter() - started) / len(sample) * 1e6
