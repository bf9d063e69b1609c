"""The batch shape as JSON, written as the results come."""

from collections.abc import Iterable, Iterator
from typing import Any

from ..base.json_text import to_json
from ..base.results import Result, Summary

_CHUNK_BYTES = 64 * 1024


def batch_json(results: Iterable[tuple[dict[str, Any], Result]], **more: Any) -> Iterator[bytes]:
    """Each result comes with the fields that say which it is, such as `id` or `row`."""
    summary = Summary()
    yield b'{"results":['
    for which, result in results:
        yield (b"," if summary.counts["total"] else b"") + to_json(which | result.to_dict())
        summary.add(result)
    yield b"]," + to_json({"summary": summary.counts, **more})[1:] + b"\n"


def in_chunks(pieces: Iterable[bytes]) -> Iterator[bytes]:
    """Fewer and larger writes."""
    chunk = bytearray()
    for piece in pieces:
        chunk += piece
        if len(chunk) >= _CHUNK_BYTES:
            yield bytes(chunk)
            chunk.clear()
    yield bytes(chunk)
