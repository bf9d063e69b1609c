"""Tells a workbook from text by its first bytes, and names the formats that are neither."""

from typing import IO

from ...base import limits
from ...base.language import Text
from ..sheets import unreadable
from .xml_parts import PROTECTED

_OTHER_FORMAT = Text(
    "This is {format}, which cannot be read. Save the order as CSV or XLSX.",
    "{format}は読み込めません。CSV か XLSX で保存してください。",
)

_OLE = b"\xd0\xcf\x11\xe0"  # old Office files, and the wrapper of an encrypted workbook
_OTHER_FORMATS = {
    (b"%PDF",): Text("a PDF", "PDF ファイル"),
    (_OLE,): Text("an old Office file (.xls) or a password-protected workbook", "旧形式（.xls）や保護されたブック"),
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF8"): Text("a picture", "画像ファイル"),
    (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!"): Text("a compressed archive", "圧縮ファイル"),
    (b"<?xml", b"<html", b"<HTML", b"<!DOCTYPE", b"<!doctype", b"<table"): Text("HTML or XML", "HTML や XML "),
    (b"{\\rtf",): Text("an RTF document", "RTF 文書"),
    (b'{"', b'[{"', b'["', b"{\n", b"[\n", b"{\r", b"[\r"): Text("JSON", "JSON ファイル"),
}


def is_zip(file: IO[bytes]) -> bool:
    """Refuses the formats that are neither a workbook nor text."""
    file.seek(0)
    head = file.read(limits.MEGABYTE)
    if head.startswith(_OLE) and "EncryptedPackage".encode("utf-16-le") in head:
        raise unreadable(PROTECTED)
    start = head.removeprefix(b"\xef\xbb\xbf").lstrip()
    for signatures, name in _OTHER_FORMATS.items():
        if start.startswith(signatures):
            raise unreadable(_OTHER_FORMAT, format=name)
    return head.startswith((b"PK\3\4", b"PK\5\6"))
