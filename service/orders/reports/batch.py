"""The results of many codes, written as they come."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache

from ...base.json_text import to_json
from ...base.result_text import render, render_summary
from ...batch import LONGEST_REMEMBERED, MOST_REMEMBERED, BatchChecker, Checked

_CHUNK_BYTES = 64 * 1024


def batch_json(
    results: Iterable[tuple[Mapping[str, object], Checked]],
    checker: BatchChecker,
    closing: Callable[[], dict[str, object]] = dict,
) -> Iterator[bytes]:
    """Each result comes with the fields that say which it is, such as `id`. `closing` gives the last fields."""
    remembered = lru_cache(MOST_REMEMBERED)(_fields_of)
    separator = b""
    yield b'{"results":['
    for which, checked in results:
        fields = remembered(checked) if len(checked.result.input) <= LONGEST_REMEMBERED else _fields_of(checked)
        yield b"%b%b,%b" % (separator, to_json(which)[:-1], fields)
        separator = b","
    yield b"]," + to_json({"summary": checker.summary.counts, **closing()})[1:] + b"\n"


def _fields_of(checked: Checked) -> bytes:
    return to_json(checked.result.to_dict())[1:]


def batch_text(results: Iterable[Checked], checker: BatchChecker, *, colour: bool = False) -> Iterator[bytes]:
    for checked in results:
        yield render(checked.result, checker.lang, colour=colour).encode()
    if checker.summary.counts["total"] != 1:
        yield render_summary(checker.summary, checker.lang).encode()


def in_chunks(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """Fewer and larger writes."""
    chunk = bytearray()
    for piece in pieces:
        chunk += piece
        if len(chunk) >= _CHUNK_BYTES:
            yield bytes(chunk)
            chunk.clear()
    yield bytes(chunk)
