"""Copies a workbook's archive. Its XML is changed as bytes, a few rows at a time, so that all else stays as written."""

import html
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, partial
from typing import IO
from xml.sax.saxutils import escape

from ..read.xml_parts import Package, plain_part_name, refusing_damage

_BLOCK = 256 * 1024
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SIGNATURE = r"_xmlsignatures/|META-INF/documentsignatures\.xml"
_LISTS_OF_PARTS = ("[Content_Types].xml", "_rels/.rels", "META-INF/manifest.xml")

PREFIX = rb"(?:[\w.-]+:)?"
ATTRIBUTES = rb"""(?:\s(?:[^>"'/]|"[^"]*"|'[^']*'|/(?!>))*)?"""

Rewrite = Callable[[Iterable[bytes]], Iterator[bytes]]


def element(name: bytes) -> re.Pattern[bytes]:
    """With any prefix. It must not hold another of its name."""
    return re.compile(
        b"<(?P<tag>" + PREFIX + name + b")(?P<attributes>" + ATTRIBUTES + b")(?:/>|>(?P<content>.*?)</(?P=tag)\\s*>)",
        re.DOTALL,
    )


@cache
def _attribute(name: bytes) -> re.Pattern[bytes]:
    return re.compile(
        rb"\s(?P<name>" + PREFIX + name + rb""")\s*=\s*(?P<quote>["'])(?P<value>.*?)(?P=quote)""", re.DOTALL
    )


def attribute(attributes: bytes, name: bytes) -> bytes | None:
    found = _attribute(name).search(attributes)
    return found["value"] if found else None


def without_attribute(attributes: bytes, name: bytes) -> bytes:
    return _attribute(name).sub(b"", attributes)


def with_value(attributes: bytes, name: bytes, value: bytes) -> bytes:
    """Only if it has that attribute."""
    return _attribute(name).sub(lambda found: b' %b="%b"' % (found["name"], value), attributes)


def text_of(xml: bytes | None) -> str:
    return html.unescape((xml or b"").decode(errors="replace"))


def as_xml(text: str) -> bytes | None:
    """None if XML cannot hold the text."""
    return (
        None
        if _NOT_IN_XML.search(text)
        else escape(text, {'"': "&quot;", "\r": "&#13;"}).encode("ascii", "xmlcharrefreplace")
    )


def with_replacements(xml: bytes, replacements: Iterable[tuple[re.Match[bytes], bytes]]) -> bytes:
    """Each was found in `xml`, and they come in its order."""
    parts, done = [], 0
    for found, new in replacements:
        parts += [xml[done : found.start()], new]
        done = found.end()
    return b"".join([*parts, xml[done:]])


def in_whole_rows(blocks: Iterable[bytes], row: bytes) -> Iterator[bytes]:
    """The same bytes, cut only after the end tag of a row."""
    end_tag, rest = re.compile(b".*</" + PREFIX + row + rb"\s*>", re.DOTALL), b""
    for block in blocks:
        found = end_tag.match(block)
        if found:
            yield rest + block[: found.end()]
        rest = block[found.end() :] if found else rest + block
    yield rest


def blocks_of(package: Package, part: str) -> Iterator[bytes]:
    with refusing_damage(), package.open(part) as source:
        yield from iter(partial(source.read, _BLOCK), b"")


def copy_archive(package: Package, rewrites: Mapping[str, Rewrite], out: IO[bytes]) -> bool:
    """Each part keeps its place, name, date and way of packing. Says whether a signature had to go."""
    entries = [entry for entry in package.archive.infolist() if not re.search(_SIGNATURE, entry.filename)]
    was_signed = len(entries) < len(package.archive.infolist())
    rewrites = {**dict.fromkeys(_LISTS_OF_PARTS if was_signed else (), _without_signature), **rewrites}
    by_name = {plain_part_name(part): rewrite for part, rewrite in rewrites.items()}
    with zipfile.ZipFile(out, "w") as copy:
        copy.comment = package.archive.comment
        for entry in entries:
            own = zipfile.ZipInfo(entry.filename, entry.date_time)
            own.compress_type, own.external_attr = entry.compress_type, entry.external_attr
            own.file_size = entry.file_size
            with copy.open(own, "w") as target:
                rewrite = by_name.get(plain_part_name(entry.filename), iter)
                target.writelines(rewrite(blocks_of(package, entry.filename)))
    return was_signed


def _without_signature(blocks: Iterable[bytes]) -> Iterator[bytes]:
    yield re.sub(b"<[^<>]*(?:" + _SIGNATURE.encode() + b")[^<>]*/>", b"", b"".join(blocks))
