"""Turns an Outlook .msg file into a mail. python-oxmsg does not open a message within a message, so olefile is used."""

from email import message_from_bytes
from email.message import Message
from typing import IO, Any

import olefile

from ...base.errors import InputError
from ...base.language import Text
from .attachments import MOST_NESTED
from .encodings import decoded_as
from .refusals import unreadable

# The properties of [MS-OXPROPS], by their numbers.
_SUBJECT, _PLAIN_BODY, _RTF_BODY, _HTML_BODY = "0037", "1000", "1009", "1013"
_CONTENT, _SHORT_NAME, _NAME, _MEDIA_TYPE, _CONTENT_ID = "3701", "3704", "3707", "370E", "3712"
_PROPERTIES = "__properties_version1.0"
_DAMAGED = Text("The Outlook file is cut short or damaged. Save the mail again.")

Folder = tuple[str, ...]


def is_outlook(file: IO[bytes]) -> bool:
    try:
        return bool(olefile.OleFileIO(file).exists(_PROPERTIES))
    except Exception:  # olefile meets damage with any error at all
        file.seek(0)
        return "__substg1.0_".encode("utf-16-le") in file.read()


def as_mail(file: IO[bytes]) -> Message:
    try:
        return _Storage(olefile.OleFileIO(file, raise_defects=olefile.DEFECT_INCORRECT)).mail(())
    except (InputError, MemoryError):
        raise
    except Exception:
        raise unreadable(_DAMAGED) from None


class _Storage:
    def __init__(self, ole: Any) -> None:
        self._ole = ole
        self._folders = [tuple(path) for path in ole.listdir(streams=False, storages=True)]

    def mail(self, path: Folder) -> Message:
        bodies = [(kind, self._text(path, number)) for kind, number in (("plain", _PLAIN_BODY), ("html", _HTML_BODY))]
        parts = [
            _branches("alternative", [_leaf(f"text/{kind}", text.encode()) for kind, text in bodies if text.strip()])
        ]
        if not parts[0].get_payload() and self._bytes(path, f"{_RTF_BODY}0102"):
            parts.append(_leaf("application/rtf", rb"{\rtf", "body.rtf"))  # so that it is refused by name
        attached = [one for one in self._folders if one[:-1] == path and one[-1].startswith("__attach")]
        mail = _branches("mixed", parts + [self._attachment(one) for one in sorted(attached)])
        mail["Subject"] = self._text(path, _SUBJECT)
        return mail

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
        narrow = self._bytes(path, f"{number}001E") or self._bytes(path, f"{number}0102") or b""
        return decoded_as(narrow.rstrip(b"\0"), None)

    def _bytes(self, path: Folder, tag: str) -> bytes | None:
        name = [*path, f"__substg1.0_{tag}"]
        return bytes(self._ole.openstream(name).read()) if self._ole.exists(name) else None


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
