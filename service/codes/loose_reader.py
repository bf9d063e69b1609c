"""The Reader's walk, with a cost for each guess. It reads damaged codes, and what it reads is never a verdict."""

import re
from collections.abc import Iterator

from .code import BORE_FIELDS, Bore, millimetres
from .look_alikes import with_digits
from .reader import FieldText, PieceText, Reader, Reading, matches_in, number_starts
from .shape import Field, Piece, Role, Shape, Slot, Step

LOOK_ALIKE, UNKNOWN_WORD, MISSING = 1, 2, 3  # the costs
INCHES = re.compile(r"(?<![0-9A-Z])([0-9]{1,2})/(2|4|8|16|32)(?![0-9])\"?")
_MM_PER_INCH = 25.4
_WIDE_GAP = re.compile("[ /-]*")
_DIGITS = re.compile(r"[0-9]{1,4}(?![0-9.])")
_WORD = re.compile(r"[A-Z][A-Z0-9]{0,3}(?![A-Z0-9])")
_LETTERS = re.compile(r"(?!X[ 0-9])[A-Z]{1,3}(?![A-Z])")
_REST_OF_WORD = re.compile(r"[A-Z0-9]{1,2}-")
_STRAY_WORD = re.compile(r"[ /-]+([A-Z]{1,3})(?=[ /-])")
_MILLIMETRES = re.compile(" ?MM")
STRAY = Field("", ())  # a word between the fields that is none of them


class LooseReader(Reader):
    """It guesses at a piece only where nothing matches as it stands."""

    def __init__(self, latin_text: str) -> None:
        super().__init__(latin_text)
        self._digits = with_digits(self.text)

    def without_series(self, shape: Shape, start: int) -> Iterator[Reading]:
        """Of a code whose second field begins at `start`."""
        [(slot, after_series)] = shape.start.next
        return self.walk(after_series, Reading(shape, (FieldText(slot.field, shape.series, start, start),), MISSING))

    def gaps(self, position: int, separator: str, *, between_fields: bool) -> list[int]:
        found = super().gaps(position, separator, between_fields=between_fields)
        wide = _WIDE_GAP.match(self.text, position).end()  # type: ignore[union-attr]  # it matches anywhere
        return [*found, wide] if between_fields and wide not in found else found

    def fields_after(self, so_far: Reading, slot: Slot, following: Step) -> Iterator[tuple[Reading, bool]]:
        found, name = list(super().fields_after(so_far, slot, following)), slot.field.name
        stray = name in BORE_FIELDS and not found and _STRAY_WORD.match(self.text, so_far.end)
        if stray and all(one.field is not STRAY for one in so_far.fields):
            fields = (*so_far.fields, FieldText(STRAY, stray[1], *stray.span(1)))
            found = list(super().fields_after(Reading(so_far.shape, fields, so_far.cost + MISSING), slot, following))
        if found or name in BORE_FIELDS or (name == "type" and len(so_far.fields) == 1):
            return iter(found)
        is_missing = not so_far.shape.is_optional(name) if name else True
        return iter([(so_far._replace(cost=so_far.cost + MISSING), False)] if is_missing else [])

    def matches(self, so_far: Reading, field: Field, piece: Piece, position: int) -> list[PieceText]:
        if piece.role is Role.NUMBER:
            return self._number(so_far.shape, field, piece, position)
        if field.name == "size" and len(field.alternatives[0]) == 1:
            return self._size(so_far.shape, field, piece, position)
        found = matches_in(self.text, field, piece, position)[:1] or self._with_look_alikes(field, piece, position)
        if field.name == "type":
            whole = [one for one in found if not _REST_OF_WORD.match(self.text, one.end)]
            return whole or self._unknown(_WORD, position) or found
        if piece.role is Role.SUFFIX:
            letters = self._unknown(_LETTERS, position)
            if found and not (letters and letters[0].end > found[0].end and self.text[found[0].end] != "X"):
                return found
            return letters or self._no_letters(so_far, position)
        if not found and field.name == "torque" and self.text[so_far.end : so_far.end + 1] == "-":
            return self._left_out(position)
        return found

    def _number(self, shape: Shape, field: Field, piece: Piece, position: int) -> list[PieceText]:
        if field.name in BORE_FIELDS and (inches := INCHES.match(self.text, position)):
            mm = str(millimetres(round(int(inches[1]) / int(inches[2]) * _MM_PER_INCH, 4)))
            return [PieceText(mm, inches.end(), LOOK_ALIKE)] if mm in shape.own_words["bore"] else []
        found = matches_in(self._digits, field, piece, position) or matches_in(self.text, field, piece, position)
        for text, end, _ in found:
            unit = _MILLIMETRES.match(self.text, end)
            cost = LOOK_ALIKE * (bool(unit) or not self.text.endswith(text, 0, end))
            return [PieceText(text, unit.end() if unit else end, cost)]
        return []

    def _size(self, shape: Shape, field: Field, piece: Piece, position: int) -> list[PieceText]:
        """30 and 0030 are size 030."""
        exact = matches_in(self.text, field, piece, position)
        digits = _DIGITS.match(self._digits, position)
        if not digits or (exact and (exact[0].end >= digits.end() or not self.text[exact[0].end].isdigit())):
            return exact or self._with_look_alikes(field, piece, position)
        letters = _LETTERS.match(self.text, digits.end())
        if letters and letters[0] in shape.own_words["suffix"] and letters[0] not in shape.own_words["type"]:
            return []  # that number is a bore
        return [PieceText(piece.spell_number(int(digits[0])), digits.end(), LOOK_ALIKE)]

    def _with_look_alikes(self, field: Field, piece: Piece, position: int) -> list[PieceText]:
        if not piece.words:
            return [one._replace(cost=LOOK_ALIKE) for one in matches_in(self._digits, field, piece, position)]
        words = (word for word in piece.words if self._digits.startswith(with_digits(word.upper()), position))
        return [PieceText(word, position + len(word), LOOK_ALIKE) for word in words][:1]

    def _unknown(self, pattern: re.Pattern[str], position: int) -> list[PieceText]:
        found = pattern.match(self.text, position)
        return [PieceText(found[0], found.end(), UNKNOWN_WORD)] if found else []

    def _no_letters(self, so_far: Reading, position: int) -> list[PieceText]:
        """After a bore with letters, a bare number may be a quantity, unless a hyphen joins it."""
        before = so_far.fields[-1].value
        start = number_starts(self.text, self.gaps(so_far.end, "", between_fields=True)[0], so_far.shape.fields["d1"])[
            0
        ]
        may_be_a_quantity = isinstance(before, Bore) and before.suffix and "-" not in self.text[so_far.end : start]
        typed_in_digits = self.text[start:position] == self._digits[start:position]
        return self._left_out(position) if typed_in_digits and not may_be_a_quantity else []

    def _left_out(self, position: int) -> list[PieceText]:
        """A piece that is missing ends where the one before it did."""
        end = len(self.text[:position].rstrip(" -"))
        return (
            []
            if end == position and self.text[end : end + 1].isalnum() and self.text[end] != "X"
            else [PieceText("", end, UNKNOWN_WORD)]
        )


def best_guess(readings: Iterator[Reading]) -> Reading | None:
    """The one that explains the most text, and then the one that guesses least."""
    return min(readings, key=lambda reading: (-reading.end, reading.cost), default=None)
