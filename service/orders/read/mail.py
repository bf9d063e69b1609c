"""Reads an e-mail or a mailbox. Each leaf of a mail is read, is a copy of one that is, or is listed as unread."""

import binascii
import email
import email.errors
import email.policy
import quopri
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from email.header import decode_header
from email.message import Message
from email.utils import parsedate_to_datetime
from functools import partial
from typing import NamedTuple

from ...base.errors import InputError, TooLargeError
from ...base.language import Text
from ...codes.cleaning import clean
from .attachments import Attachments, or_unread, unread_part
from .encodings import declared_encoding, decoded, decoded_as, from_base64
from .html_page import read_html
from .parts import (
    FilePart,
    Letter,
    MailHead,
    Note,
    Origin,
    Page,
    Risk,
    Table,
    in_one_bundle,
    in_own_bundle,
    lines_of_text,
)
from .refusals import unreadable
from .rows import Row

_NEXT_MAIL = re.compile(rb"(?:\A|(?<=\n))From [^\n]*\n(?=[!-9;-~]+:)")
_UUENCODED = re.compile(r"^begin [0-7]{3,4} (.+)\n((?:[ -`]*\n)*?)end$", re.MULTILINE)
_PICTURE_IN_HTML = re.compile(r"data:image/(\w+)[^,;]*;base64,([\w+/=\s]+)")
_ENCODED_WORDS = re.compile(r"(?:=\?[^?\s]+\?[BbQq]\?[^?]*\?=(?:\s+(?==\?))?)+")
_WORD_WITH_A_DIGIT = re.compile(r"(?=[\w.×*/-]*\d)\w[\w.×*/-]*\w", re.ASCII)

_BROKEN = Text("The e-mail is damaged, or its parts are nested too deeply.")
_ENCRYPTED = Text("it is an encrypted or sealed mail (S/MIME or PGP). Open it, and save or paste its content")
_SIGNATURE = Text("it is a digital signature or a delivery report")
_ONE_PIECE = Text("it is only a piece of a mail, or a link to one")
_BODY = Origin("body", Text("body"))
_SKIPPED_TYPES = {
    **dict.fromkeys(("encrypted", "pkcs7-mime", "x-pkcs7-mime", "x-microsoft-rpmsg-message"), (_ENCRYPTED, Risk.LINES)),
    **dict.fromkeys(("partial", "external-body"), (_ONE_PIECE, Risk.LINES)),
    **dict.fromkeys(
        (
            "pkcs7-signature",
            "x-pkcs7-signature",
            "pgp-signature",
            "pgp-keys",
            "delivery-status",
            "disposition-notification",
        ),
        (_SIGNATURE, Risk.NONE),
    ),
}


class _Policy(email.policy.Compat32):
    """It takes any header as it comes, raw UTF-8 too. The newer policy raises on some malformed ones."""

    def header_fetch_parse(self, name: str, value: str) -> str:
        is_plain = value.isascii() and "\x1b" not in value
        return value if is_plain else decoded(value.encode(errors="surrogateescape"))


def read_mails(content: bytes, attachments: Attachments) -> Iterator[FilePart]:
    mails = [one for one in _NEXT_MAIL.split(content) if one.strip()] if content.startswith(b"From ") else [content]
    if len(mails) == 1:
        yield from _read_whole(mails[0], attachments)
        return
    for number, mail in enumerate(mails, 1):
        yield from in_own_bundle(number, or_unread(f"mail {number}", partial(_read_whole, mail, attachments)))


def _read_whole(mail: bytes, attachments: Attachments) -> Iterator[FilePart]:
    try:
        yield from read_mail(email.message_from_bytes(mail, policy=_Policy()), attachments)
    except RecursionError:
        raise unreadable(_BROKEN) from None


class _MailText(NamedTuple):
    """What one of a mail's alternatives says."""

    codes: set[tuple[str, bool]]
    line_words: Counter[str]  # of the rows that may hold a code, and of the next
    words: Counter[str]
    has_table: bool


def read_mail(message: Message, attachments: Attachments) -> Iterator[FilePart]:
    subject, sender = (_header_text(message.get(name, "")) for name in ("Subject", "From"))
    sent = None
    with suppress(ValueError, OverflowError):
        sent = parsedate_to_datetime(message.get("Date", "")).date()
    yield MailHead(Origin("subject"), subject, sender, sent, notes=[Note("subject", subject)])
    yield from in_one_bundle(_Leaves(attachments).read(message))


class _Leaves:
    def __init__(self, attachments: Attachments) -> None:
        self._attachments = attachments

    def read(self, part: Message, *, with_bodies: bool = True, seen: set[bytes] | None = None) -> Iterator[FilePart]:
        """Among alternatives, `seen` holds the attachments so far."""
        name, kind = _header_text(part.get_filename() or ""), part.get_content_subtype()
        if kind in _SKIPPED_TYPES:
            yield unread_part(name or kind, *_SKIPPED_TYPES[kind])
        elif part.get_content_maintype() == "message":
            yield from self._attached_mail(part, name or "forwarded")
        elif part.is_multipart():
            yield from self._branches(part, with_bodies, seen)
        elif _is_body(part):
            yield from self._body(part) if with_bodies else ()
        elif (content := _bytes_of(part)) not in (seen or ()):
            if seen is not None:
                seen.add(content)
            stated = part.get_content_charset()
            encoding = declared_encoding(stated) if stated not in (None, "us-ascii", "iso-8859-1") else None
            is_in_text = bool(part.get("Content-ID")) or part.get_content_disposition() == "inline"
            yield from self._attachments.read(name or "attachment", content, encoding=encoding, is_in_text=is_in_text)

    def _branches(self, part: Message, with_bodies: bool, seen: set[bytes] | None) -> Iterator[FilePart]:
        branches = needed = [one for one in part.get_payload() if isinstance(one, Message)]
        if part.get_content_subtype() == "alternative":
            needed, seen = self._needed(branches), set() if seen is None else seen
        for one in branches:
            yield from self.read(one, with_bodies=with_bodies and one in needed, seen=seen)
        for text in filter(None, [part.preamble, part.epilogue]):
            if self._may_hold_code(text):
                yield _as_page(decoded(text.encode(errors="surrogateescape")))

    def _attached_mail(self, part: Message, name: str) -> Iterator[FilePart]:
        """The parser takes an encoded mail for one that is all body."""
        transfer = part.get("Content-Transfer-Encoding", "").strip().lower()
        for inner in (one for one in part.get_payload() if isinstance(one, Message)):
            mail = inner
            if transfer == "base64" and not inner.keys():
                mail = email.message_from_bytes(from_base64(str(inner.get_payload())), policy=_Policy())
            elif transfer == "quoted-printable":
                mail = email.message_from_bytes(quopri.decodestring(_as_sent(inner)), policy=_Policy())
            yield from self._attachments.nested(name, partial(read_mail, mail))

    def _body(self, part: Message) -> Iterator[FilePart]:
        try:
            text = _text_of(part)
            rows = list(read_html(text, needs_table=False)) if part.get_content_subtype() == "html" else None
        except TooLargeError:
            raise
        except InputError as error:
            yield unread_part("body", error.problems[0][1])
            return
        if "-----BEGIN PGP MESSAGE-----" in text:
            yield unread_part("encrypted", _ENCRYPTED)
        if rows is None:
            yield _as_page(_UUENCODED.sub(lambda found: "\n" * found[0].count("\n"), text))
            for name, lines in _UUENCODED.findall(text):
                yield from self._attachments.read(name, _from_uu(lines))
        else:
            yield Letter(_BODY, rows, is_mail=True)
            for kind, encoded in _PICTURE_IN_HTML.findall(text):
                yield from self._attachments.read(f"picture.{kind}", from_base64(encoded), is_in_text=True)

    def _needed(self, alternatives: list[Message]) -> list[Message]:
        """A mail gives its text twice, as plain text and as HTML. One will do, unless the other has further codes."""
        texts = {one: self._text_in(one) for one in alternatives}
        whole = [one for one, own in texts.items() if all(own.codes >= other.codes for other in texts.values())]
        with_text = [one for one in whole if any(_is_body(leaf) and _bytes_of(leaf).strip() for leaf in one.walk())]
        with_pictures = [one for one in with_text if any(b"data:image" in _bytes_of(leaf) for leaf in one.walk())]
        says_all = [one for one in with_text if all(texts[one].words >= other.line_words for other in texts.values())]
        with_table = [one for one in says_all if texts[one].has_table]
        return (with_pictures or with_table or with_text)[:1] or alternatives

    def _text_in(self, alternative: Message) -> _MailText:
        rows: list[Row] = []
        for body in (body for leaf in alternative.walk() if _is_body(leaf) for body in self._body(leaf)):
            if isinstance(body, Page):
                rows += [Row(0, [line.text]) for line in body.lines]
            elif isinstance(body, Letter | Table):
                rows += body.rows
        found = [at for at, row in enumerate(rows) if self._may_hold_code(" ".join(row.cells))]
        lines, below = [rows[at] for at in found], [rows[at + 1] for at in found if at + 1 < len(rows)]
        has_table = any(len(row.cells) > 1 for row in lines)
        return _MailText(_code_words(lines), _words(lines) | _words(below), _words(rows), has_table)

    def _may_hold_code(self, text: str) -> bool:
        return self._attachments.options.scan is not None and self._attachments.options.scan(text).may_hold_code


def _words(rows: list[Row]) -> Counter[str]:
    return Counter(word for row in rows for word in re.findall(r"[^\W_]+", clean(" ".join(row.cells))))


def _code_words(rows: list[Row]) -> set[tuple[str, bool]]:
    """The words with digits. Struck text counts apart, as only HTML has it."""
    found: set[tuple[str, bool]] = set()
    for row in rows:
        is_struck = bool(row.marks and row.marks.struck)
        words = _WORD_WITH_A_DIGIT.findall(clean(" ".join(row.cells)))
        found |= {(word, struck) for word in words for struck in (False, is_struck)}
    return found


def _is_body(part: Message) -> bool:
    """A multipart whose boundary is lost counts as a body that cannot be read."""
    is_text = part.get_content_type() in ("text/plain", "text/html") or part.get_content_maintype() == "multipart"
    return is_text and not part.is_multipart() and not part.get_filename()


def _as_page(text: str) -> Page:
    lines = lines_of_text(text)
    raw_text = "".join(block.text for line in lines for block in line.blocks)
    return Page(_BODY, lines, raw_text, is_mail=True)


def _bytes_of(part: Message) -> bytes:
    content = part.get_payload(decode=True)
    return content if isinstance(content, bytes) else b""


def _as_sent(message: Message) -> bytes:
    headers = "".join(f"{name}: {value}\n" for name, value in message.raw_items())
    body = message.as_bytes().partition(b"\n\n")[2]
    return f"{headers}\n".encode(errors="surrogateescape") + body


def _text_of(part: Message) -> str:
    if part.get_content_maintype() == "multipart":
        raise unreadable(_BROKEN)
    text = decoded_as(_bytes_of(part), part.get_content_charset())
    if str(part.get_param("delsp", "")).lower() != "yes":
        return text
    # A space before a line end marks a mere wrap, also within a quotation.
    pieces, wrapped_at = [], None
    for line in text.split("\n"):
        depth = len(line) - len(line.lstrip(">"))
        pieces.append(line[depth:].removeprefix(" ") if wrapped_at == depth else f"\n{line}")
        wrapped_at = depth if line.endswith(" ") and line[depth:].strip() not in ("", "--") else None
        pieces[-1] = pieces[-1].removesuffix(" " if wrapped_at is not None else "")
    return "".join(pieces).removeprefix("\n")


def _from_uu(lines: str) -> bytes:
    """The first character of a line gives its length. Some encoders write more than that."""
    return b"".join(
        binascii.a2b_uu(line[: ((ord(line[0]) - 32 & 63) * 4 + 5) // 3]) for line in lines.split("\n") if line
    )


def _header_text(header: str) -> str:
    with suppress(ValueError, email.errors.MessageError):
        encoded = _ENCODED_WORDS.finditer(header)
        for found in reversed(list(encoded)):
            text = "".join(
                decoded(piece, label) for piece, label in decode_header(found[0]) if isinstance(piece, bytes)
            )
            header = header[: found.start()] + text + header[found.end() :]
    return " ".join(header.split())
