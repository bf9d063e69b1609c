"""Sorts the sections of a file by what was sent as one."""

from itertools import islice

from ...base.errors import InputError
from ..model import Bundle, Enclosure, Place, Section, UnreadPart
from ..read.parts import FilePart, MailHead, Origin, Risk, Table
from .fields.labels import Labels
from .fields.mail import Mail
from .fields.names import QUANTITY
from .headers import TOP_ROWS


class Bundles:
    def __init__(self, labels: Labels) -> None:
        self._labels = labels
        self._by_number: dict[tuple[int, ...], Bundle] = {}

    def take(self, part: FilePart, mail: Mail | None, *, is_read: bool) -> None:
        """Any part that has content starts one, even if no line is found in it."""
        if type(part) is FilePart:
            return
        bundle = self._of(part.origin)
        if isinstance(part, MailHead) and mail:
            bundle.cover_readers.append(mail.as_cover)
        if isinstance(part, Table) and part.hidden and not is_read:
            bundle.hidden_sheets[part.origin.name or ""] = self._looks_like_an_order(part)
        elif not is_read:
            bundle.unchosen_sheets.append(part.origin.name or "")

    def add(self, origin: Origin, section: Section) -> None:
        self._of(origin).sections.append((Enclosure(origin.inside, origin.namesake), section))

    def add_unread(self, origin: Origin, part: UnreadPart) -> None:
        if part.risk is not Risk.NONE:
            self._of(origin).unread_parts.append(part)

    def finished(self) -> list[Bundle]:
        return list(self._by_number.values()) or [self._of(Origin())]

    def _looks_like_an_order(self, table: Table) -> bool:
        """A form's hidden price list has no quantities."""
        try:
            headings = (self._labels.heading(cell) for row in islice(table.rows, TOP_ROWS) for cell in row.cells)
            return any(label and label.name == QUANTITY for label in headings)
        except InputError:
            return True

    def _of(self, origin: Origin) -> Bundle:
        if origin.bundle not in self._by_number:
            self._by_number[origin.bundle] = Bundle(Place(None, None, None, origin.inside))
        return self._by_number[origin.bundle]
