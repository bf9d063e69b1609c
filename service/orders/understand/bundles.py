"""Sorts the sections of a file by what was sent as one."""

from ..model import Bundle, Enclosure, Place, Section, UnreadPart
from ..read.parts import FilePart, MailHead, Origin, Risk, Table
from .fields.mail import Mail


class Bundles:
    def __init__(self) -> None:
        self._by_number: dict[tuple[int, ...], Bundle] = {}
        self._mails: dict[tuple[int, ...], Mail] = {}  # the outermost of each

    def take(self, part: FilePart, mail: Mail | None, *, is_read: bool) -> None:
        """Any part that has content starts one, even if no line is found in it."""
        if type(part) is FilePart:
            return
        bundle = self._of(part.origin)
        if isinstance(part, MailHead) and mail:
            self._mails.setdefault(part.origin.bundle, mail)
        if isinstance(part, Table) and part.hidden and not is_read:
            bundle.hidden_sheets.append(part.origin.name or "")

    def add(self, origin: Origin, section: Section) -> None:
        self._of(origin).sections.append((Enclosure(origin.inside, origin.namesake), section))

    def add_unread(self, origin: Origin, part: UnreadPart) -> None:
        if part.risk is not Risk.NONE:
            self._of(origin).unread_parts.append(part)

    def finished(self) -> list[Bundle]:
        for number, mail in self._mails.items():
            self._by_number[number].cover = mail.as_cover()
        return list(self._by_number.values()) or [self._of(Origin())]

    def _of(self, origin: Origin) -> Bundle:
        if origin.bundle not in self._by_number:
            self._by_number[origin.bundle] = Bundle(Place(None, None, None, origin.inside))
        return self._by_number[origin.bundle]
