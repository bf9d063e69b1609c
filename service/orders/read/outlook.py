"""Turns an Outlook .msg file into a mail. python-oxmsg does not open a message within a message, so olefile is used."""

import struct
from datetime import UTC, datetime, timedelta
from email import message_from_bytes, message_from_string
from email.message import Message
from email.utils import format_datetime
from typing import IO, Any

import olefile

from ...base.errors import InputError
from ...base.language import Text
from .attachments import MOST_NESTED
from .encodings import codec_of, decoded_as
from .refusals import unreadable
from .rtf_body import html_of

# The properties of [MS-OXPROPS], by their numbers.
_SUBJECT, _PLAIN_BODY, _RTF_BODY, _HTML_BODY = "0037", "1000", "1009", "1013"
_CONTENT, _SHORT_NAME, _NAME, _MEDIA_TYPE, _CONTENT_ID = "3701", "3704", "3707", "370E", "3712"
_HEADERS, _SENDERS = "007D", ("5D02", "5D01", "0065", "0C1F", "0042", "0C1A")  # addresses, and then names
_SENT, _CODE_PAGE, _CODE_PAGE_OF_HTML = 0x0039, 0x3FFD, 0x3FDE
_INTEGER = 3  # the type of a property of four bytes
_PROPERTIES = "__properties_version1.0"
_DAMAGED = Text("The Outlook file is cut short or damaged. Save the mail again.")

Folder = tuple[str, ...]


def is_outlook(file: IO[bytes]) -> bool:
    try:
        return bool(olefile.OleFileIO(file).exists(_PROPERTIES))
    except Exception:  # olefile meets damage with any error at all
        file.seek(0)
        return "__substg1.0_".encode("utf-16-le") in file.read()


def as_mail(file: IO[bytes]) -> tuple[Message, list[str]]:
    """And the texts of all its other properties."""
    try:
        storage = _Storage(olefile.OleFileIO(file, raise_defects=olefile.DEFECT_INCORRECT))
        return storage.mail(()), storage.other_texts()
    except (InputError, MemoryError):
        raise
    except Exception:
        raise unreadable(_DAMAGED) from None


class _Storage:
    def __init__(self, ole: Any) -> None:
        self._ole = ole
        self._folders = [tuple(path) for path in ole.listdir(streams=False, storages=True)]

    def mail(self, path: Folder) -> Message:
        html = self._text(path, _HTML_BODY) or html_of(self._bytes(path, f"{_RTF_BODY}0102") or b"")
        bodies = {"plain": self._text(path, _PLAIN_BODY), "html": html}
        leaves = [
            _leaf(f"text/{kind}", (text or "").encode(errors="replace"))
            for kind, text in bodies.items()
            if text and text.strip()
        ]
        parts = [_branches("alternative", leaves)]
        if html is None:
            parts.append(_leaf("application/rtf", rb"{\rtf", "body.rtf"))  # so that it is refused by name
        attached = [one for one in self._folders if one[:-1] == path and one[-1].startswith("__attach")]
        mail = _branches("mixed", parts + [self._attachment(one) for one in sorted(attached)])
        headers = message_from_string(self._text(path, _HEADERS))
        senders = [text for number in _SENDERS if (text := self._text(path, number)) and not text.startswith("/")]
        mail["Subject"], mail["From"] = self._text(path, _SUBJECT), headers["From"] or next(iter(senders), "")
        mail["Date"] = headers["Date"] or self._time_sent(path)
        return mail

    def other_texts(self) -> list[str]:
        streams = [(tuple(path[:-1]), path[-1].removeprefix("__substg1.0_")) for path in self._ole.listdir()]
        read = (_PLAIN_BODY, _HTML_BODY, _SHORT_NAME, _NAME, _HEADERS)
        return [
            self._text(path, tag[:4]) for path, tag in streams if tag[4:] in ("001E", "001F") and tag[:4] not in read
        ]

    def _time_sent(self, path: Folder) -> str:
        tenths_of_microseconds = self._number(path, _SENT)
        start = datetime(1601, 1, 1, tzinfo=UTC)
        return (
            format_datetime(start + timedelta(seconds=tenths_of_microseconds / 1e7))
            if 0 < tenths_of_microseconds < 2e18
            else ""
        )

    def _number(self, path: Folder, number: int) -> int:
        """Of a property with a fixed size. A mail lists those after 32 bytes, and an attached one after 24."""
        listed = self._stream([*path, _PROPERTIES]) or b""
        for at in range(24 if path else 32, len(listed) - 15, 16):
            kind, own_number, _, value = struct.unpack_from("<HHIQ", listed, at)
            if own_number == number:
                return int(value & 0xFFFFFFFF if kind == _INTEGER else value)
        return 0

    def _attachment(self, path: Folder) -> Message:
        name = self._text(path, _NAME) or self._text(path, _SHORT_NAME) or "attachment"
        inner = (*path, f"__substg1.0_{_CONTENT}000D")
        if self._ole.exists([*inner, _PROPERTIES]):
            part = _leaf("message/rfc822", b"", name)
            part.set_payload([self.mail(inner) if len(path) <= 2 * MOST_NESTED else Message()])
            return part
        content = self._bytes(path, f"{_CONTENT}0102")
        if content is None:  # a link to a file elsewhere, or an OLE object
            return _leaf("application/external-body", b"", name)
        if self._text(path, _MEDIA_TYPE) == "multipart/signed":  # the whole signed mail, as MIME
            return message_from_bytes(content)
        part = _leaf("application/pkcs7-mime" if name.endswith(".p7m") else "application/octet-stream", content, name)
        if content_id := self._text(path, _CONTENT_ID):
            part["Content-ID"] = content_id
        return part

    def _text(self, path: Folder, number: str) -> str:
        if (wide := self._bytes(path, f"{number}001F")) is not None:
            return wide.decode("utf-16-le", "replace").rstrip("\0")
        narrow = (self._bytes(path, f"{number}001E") or self._bytes(path, f"{number}0102") or b"").rstrip(b"\0")
        if not narrow:
            return ""
        mail = path[:-1] if path and not path[-1].endswith("000D") else path  # an attachment has its mail's code page
        pages = (
            self._number(mail, one)
            for one in ((_CODE_PAGE_OF_HTML,) if number == _HTML_BODY else (_CODE_PAGE, _CODE_PAGE_OF_HTML))
        )
        return decoded_as(narrow, codec_of(next(filter(None, pages), 0)))

    def _bytes(self, path: Folder, tag: str) -> bytes | None:
        return self._stream([*path, f"__substg1.0_{tag}"])

    def _stream(self, name: list[str]) -> bytes | None:
        """An empty one may have any start sector, which olefile takes for damage."""
        if not self._ole.exists(name):
            return None
        return bytes(self._ole.openstream(name).read()) if self._ole.get_size(name) else b""


def _leaf(media_type: str, content: bytes, name: str = "") -> Message:
    part = Message()
    part["Content-Type"] = media_type if name else f"{media_type}; charset=utf-8"
    if name:
        part.add_header("Content-Disposition", "attachment", filename=name)
    part.set_payload(content)
    return part


def _branches(kind: str, parts: list[Message]) -> Message:
    part = Message()
    part["Content-Type"] = f"multipart/{kind}"
    part.set_payload(list(parts))
    return part
