"""The results of many codes, written as they come."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ...base.replies import Reply, no_key, optional_key, to_json
from ...base.result_text import render, render_summary
from ...base.results import Result, RuleNotRun, Summary, Verdict
from ...batch import BatchChecker

_CHUNK_BYTES = 64 * 1024


@dataclass
class BatchResult(Reply):
    """The keys of `result` stand beside the others."""

    id: str | int | None
    result: Result = no_key(None)

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | self.result.to_dict()


@dataclass(kw_only=True)
class Batch(Reply):
    results: Sequence[BatchResult] = ()
    summary: Summary
    verdict: Verdict  # the gravest of its lines
    rules_not_run: list[RuleNotRun] | None = optional_key("Only if your rules folder has rules about the line")


def batch_json(results: Iterable[BatchResult], rest: Callable[[], Batch]) -> Iterator[bytes]:
    return streamed_json("results", results, rest)


def streamed_json(name: str, records: Iterable[Reply], rest: Callable[[], Reply]) -> Iterator[bytes]:
    """The records go out one by one, in flat memory. `rest` gives the other keys, which are known only then."""
    yield b'{"%b":[' % name.encode()
    for number, one in enumerate(records):
        yield (b"," if number else b"") + to_json(one.to_dict())
    yield b"]"
    for key, value in rest().to_dict().items():
        if key != name:
            yield b',"%b":%b' % (key.encode(), to_json(value))
    yield b"}\n"


def batch_of(checker: BatchChecker) -> Batch:
    not_run = list(checker.rules_not_run) if checker.has_own_line_rules else None
    return Batch(summary=checker.summary, verdict=checker.summary.verdict, rules_not_run=not_run)


def batch_text(results: Iterable[Result], checker: BatchChecker, *, colour: bool = False) -> Iterator[bytes]:
    for result in results:
        yield render(result, checker.lang, colour=colour).encode()
    if checker.summary.total != 1:
        yield render_summary(checker.summary, checker.lang).encode()
    yield from (f"{note}\n".encode() for note in checker.notes_on_rules())


def in_chunks(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """Fewer and larger writes."""
    chunk = bytearray()
    for piece in pieces:
        chunk += piece
        if len(chunk) >= _CHUNK_BYTES:
            yield bytes(chunk)
            chunk.clear()
    yield bytes(chunk)
