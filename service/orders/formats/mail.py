"""Reads an e-mail or a mailbox: each body as lines, and each attachment through the reader of its own format."""

import email
import email.errors
import email.policy
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from email.header import decode_header, make_header
from email.message import Message
from io import BytesIO
from typing import IO

from ...base.errors import InputError, TooLargeError
from ...base.language import Text
from .encodings import declared_encoding, decoded_blocks, detect
from .html_page import read_html
from .sheets import LONGEST_NAME, Outside, ReadOptions, Row, Sheet, lines_as_rows, unreadable

MOST_NESTED = 5  # mails within mails
_LARGEST_LOGO = 30_000  # bytes; a larger picture in the text may be a pasted order
_NO_CONTENT = ("pkcs7-signature", "x-pkcs7-signature", "pgp-signature", "pgp-keys")
_NEXT_MAIL = re.compile(rb"(?:\A|(?<=\n))From [^\n]*\n(?=[!-9;-~]+:)")
_TOO_DEEP = Text("mails are nested more than {limit} deep")
_BROKEN = Text("The e-mail is damaged, or its parts are nested too deeply.")

OpenAttachment = Callable[[IO[bytes], ReadOptions, ExitStack], Iterable[Sheet]]


class MailReader:
    def __init__(self, options: ReadOptions, open_attachment: OpenAttachment) -> None:
        self._options, self._open_attachment = options, open_attachment
        self._names: set[str] = set()

    def read(self, content: bytes) -> Iterator[Sheet]:
        mails = [one for one in _NEXT_MAIL.split(content) if one.strip()] if content.startswith(b"From ") else [content]
        try:
            for number, mail in enumerate(mails, 1):
                # The older policy takes any header as it comes; the newer one raises on some malformed ones.
                message = email.message_from_bytes(mail, policy=email.policy.compat32)
                yield from self._mail(message, f"mail {number}/" if len(mails) > 1 else "", self._options.depth)
        except RecursionError:
            raise unreadable(_BROKEN) from None

    def _mail(self, message: Message, path: str, depth: int) -> Iterator[Sheet]:
        if depth > MOST_NESTED:
            yield self._not_read(path.rstrip("/") or "body", _TOO_DEEP.fill(limit=MOST_NESTED))
            return
        subject = Outside("subject", _decoded(message.get("Subject", "")))
        yield Sheet(self._free_name(f"{path}subject"), [], is_prose=True, outside=[subject])
        yield from self._part(message, path, depth)

    def _part(self, part: Message, path: str, depth: int) -> Iterator[Sheet]:
        name, inner = _decoded(part.get_filename() or ""), part.get_payload()
        if isinstance(inner, list):
            parts = [one for one in inner if isinstance(one, Message)]
            for one in self._needed(parts) if part.get_content_subtype() == "alternative" else parts:
                if part.get_content_maintype() == "message":
                    yield from self._mail(one, f"{path}{name or 'forwarded'}/", depth + 1)
                else:
                    yield from self._part(one, path, depth)
        elif not _is_decoration(part):
            is_body = part.get_content_type() in ("text/plain", "text/html") and not name
            yield from self._content(
                part, self._free_name(path + (name or ("body" if is_body else "attachment"))), is_body, depth
            )

    def _content(self, part: Message, name: str, is_body: bool, depth: int) -> Iterator[Sheet]:
        """An attachment is read to its end here, so that a fault in it costs only that attachment."""
        try:
            if is_body:
                yield Sheet(name, _body_rows(part), is_prose=True)
                return
            stated = part.get_content_charset()
            encoding = declared_encoding(stated) if stated not in (None, "us-ascii", "iso-8859-1") else None
            options = self._options._replace(encoding=encoding, delimiter=None, depth=depth + 1, sorts_rows=True)
            with ExitStack() as cleanup:
                sheets = [
                    one._replace(rows=[] if one.hidden else list(one.rows))
                    for one in self._open_attachment(BytesIO(_bytes_of(part)), options, cleanup)
                ]
        except TooLargeError:
            raise
        except InputError as error:
            yield Sheet(name, [], is_prose=True, not_read=error.problems[0][1])
            return
        for sheet in sheets:
            label = f"{name}/{sheet.name}" if len(sheets) > 1 else name
            yield sheet._replace(name=label)

    def _needed(self, alternatives: list[Message]) -> list[Message]:
        """A mail gives its text twice, as plain text and as HTML. One will do, unless the other has further codes."""
        words = [self._code_words(one) for one in alternatives]
        whole = [one for one, own in zip(alternatives, words, strict=True) if all(own >= other for other in words)]
        return whole[-1:] if whole and whole[-1].is_multipart() else whole[:1] or alternatives

    def _code_words(self, part: Message) -> set[tuple[str, bool]]:
        """A struck row counts as a word of its own, which only the HTML has."""
        found = set()
        for one in part.walk():
            try:
                rows = _body_rows(one) if one.get_content_type() in ("text/plain", "text/html") else []
            except InputError:
                rows = []
            for row in rows:
                words = {
                    word for cell in row.cells for word in re.findall(r"\w[\w.×*/-]*\w", cell) if re.search(r"\d", word)
                }
                found |= {(word, False) for word in words} | {(word, True) for word in words if row.marks}
        return found

    def _not_read(self, name: str, cause: Text) -> Sheet:
        return Sheet(self._free_name(name), [], is_prose=True, not_read=cause)

    def _free_name(self, wanted: str) -> str:
        names = (
            wanted[:LONGEST_NAME] + (f" ({number})" if number > 1 else "") for number in range(1, len(self._names) + 2)
        )
        name = next(name for name in names if name not in self._names)
        self._names.add(name)
        return name


def _is_decoration(part: Message) -> bool:
    is_in_text = part.get("Content-ID") or part.get_content_disposition() == "inline"
    is_logo = part.get_content_maintype() == "image" and is_in_text and len(_bytes_of(part)) <= _LARGEST_LOGO
    return bool(is_logo) or part.get_content_subtype() in _NO_CONTENT


def _bytes_of(part: Message) -> bytes:
    content = part.get_payload(decode=True)
    return content if isinstance(content, bytes) else b""


def _body_rows(part: Message) -> list[Row]:
    """A mail often names an encoding that its text is not in."""
    file = BytesIO(_bytes_of(part))
    try:
        encoding = detect(file, declared_encoding(part.get_content_charset()))
    except InputError:
        encoding = detect(file)
    text = "".join(decoded_blocks(file, encoding.name))
    if part.get_content_subtype() == "html":
        return list(read_html(text, needs_table=False))
    is_flowed = str(part.get_param("delsp", "")).lower() == "yes"  # then a space before a line end marks a mere wrap
    return lines_as_rows(text.replace(" \n", "") if is_flowed else text)


def _decoded(header: object) -> str:
    try:
        return " ".join(str(make_header(decode_header(str(header)))).split())
    except (LookupError, ValueError, email.errors.MessageError):
        return str(header)
