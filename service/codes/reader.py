"""Reads a code however it is spelt, by one walk over its Shape. Every spelling that we accept is allowed for here."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from .code import BORE_FIELDS, Code, Value
from .shape import Field, Piece, Pieces, Role, Shape, Slot, Step

_HYPHEN_OR_SPACE = re.compile(" *-? *")
_OTHER_MARK = re.compile(r" *[X×✕✖*/_] *|\. *| +\. +")  # only between two fields; " .5" would be a half
_DIAMETER_SIGN = re.compile("[φΦϕØø⌀∅] *")
_LEADING_ZERO = re.compile("0(?=[1-9])")
_METRE = re.compile("[·・.]?M")  # after the N of a torque


class FieldText(NamedTuple):
    """A field as it was read, and where it stands in the cleaned text."""

    field: Field
    value: Value
    start: int
    end: int


class PieceText(NamedTuple):
    """One way to read a piece."""

    text: str
    end: int
    cost: int = 0


class Reading(NamedTuple):
    shape: Shape
    fields: tuple[FieldText, ...]
    cost: int = 0  # how much was guessed

    @property
    def end(self) -> int:
        return self.fields[-1].end

    def code(self) -> Code:
        return self.shape.code({one.field.name: one.value for one in self.fields})


class Stop(NamedTuple):
    """How far a text follows the grammar."""

    shape: Shape
    position: int
    fields: tuple[FieldText, ...]
    rest: tuple[Slot, ...]  # the fewest fields that would finish the code
    unfinished: FieldText | None = None  # what was read of the first of those
    expected: Piece | None = None  # within that field


def gaps(text: str, position: int, separator: str = "", *, between_fields: bool) -> list[int]:
    """Each place at which the next piece may start. An X may be a separator or a letter, so there can be two."""
    found = [_HYPHEN_OR_SPACE.match(text, position).end()]  # type: ignore[union-attr]  # it matches anywhere
    if mark := (between_fields or separator) and _OTHER_MARK.match(text, position):
        found.append(mark.end())
    if len(separator) > 1 and text.startswith(separator.upper(), position):
        found.append(position + len(separator))
    return found


def number_starts(text: str, position: int, field: Field) -> list[int]:
    """Each place at which a field's number may start: φ10B and 08B are 10B and 8B."""
    if field.name not in BORE_FIELDS:
        return [position]
    sign = _DIAMETER_SIGN.match(text, position)
    position = sign.end() if sign else position
    return [position, position + 1] if _LEADING_ZERO.match(text, position) else [position]


def unit_end(text: str, position: int, field: Field, word: str) -> int:
    """200Nm is 200N."""
    metre = field.name == "torque" and word == "N" and _METRE.match(text, position)
    return metre.end() if metre else position


class Reader:
    """Finds every reading of one text that guesses nothing, and how far the furthest attempt got."""

    def __init__(self, text: str) -> None:
        self.text = text  # cleaned
        self.stop: Stop | None = None

    def readings(self, shapes: Iterable[Shape], start: int) -> Iterator[Reading]:
        """Of the codes that begin at `start`, wherever they end."""
        for shape in shapes:
            if self.text.startswith(shape.series, start):
                [(slot, after_series)] = shape.start.next
                series = FieldText(slot.field, shape.series, start, start + len(shape.series))
                yield from self.walk(after_series, Reading(shape, (series,)))

    def walk(self, step: Step, so_far: Reading, runs_on: bool = False) -> Iterator[Reading]:
        if not runs_on:
            self._reached(Stop(so_far.shape, so_far.end, so_far.fields, step.shortest_rest))
        if step.may_end:
            yield so_far
        for slot, following in step.next:
            for reading, goes_on in self.fields_after(so_far, slot, following):
                yield from self.walk(following, reading, goes_on)

    def fields_after(self, so_far: Reading, slot: Slot, following: Step) -> Iterator[tuple[Reading, bool]]:
        """Each way to read one more field, and whether its last word runs on."""
        for start in self.gaps(so_far.end, slot.separator, between_fields=True):
            for pieces in slot.field.alternatives:
                attempt = _Attempt(so_far, slot, following, pieces, start)
                yield from self._pieces(attempt, (), [start], 0)

    def _pieces(
        self, attempt: "_Attempt", texts: tuple[str, ...], starts: list[int], cost: int
    ) -> Iterator[tuple[Reading, bool]]:
        so_far, slot, following, pieces, field_start = attempt
        piece, field = pieces[len(texts)], slot.field
        for start in starts:
            for match in self.matches(so_far, field, piece, start):
                read, runs_on = (*texts, match.text), self._runs_on(piece, match)
                found = FieldText(field, field.value(pieces, read), field_start, match.end)
                if len(read) == len(pieces):
                    yield Reading(so_far.shape, (*so_far.fields, found), so_far.cost + cost + match.cost), runs_on
                    continue
                expected = pieces[len(read)]
                if not runs_on:
                    rest = (slot, *following.shortest_rest)
                    self._reached(Stop(so_far.shape, match.end, so_far.fields, rest, found, expected))
                next_starts = self.gaps(match.end, expected.separator, between_fields=False)
                yield from self._pieces(attempt, read, next_starts, cost + match.cost)

    def gaps(self, position: int, separator: str, *, between_fields: bool) -> list[int]:
        return gaps(self.text, position, separator, between_fields=between_fields)

    def matches(self, so_far: Reading, field: Field, piece: Piece, position: int) -> list[PieceText]:
        return matches_in(self.text, field, piece, position)

    def _runs_on(self, piece: Piece, match: PieceText) -> bool:
        """25BQ has wrong letters, and 0800 is a wrong size. Neither is a right field before a wrong one."""
        following = self.text[match.end : match.end + 1]
        if piece.role is Role.SUFFIX:
            return "A" <= following <= "Z"
        return piece.role is Role.TEXT and not piece.words and match.text[-1:].isdigit() and "0" <= following <= "9"

    def _reached(self, stop: Stop) -> None:
        if self.stop is None or stop.position > self.stop.position:
            self.stop = stop


class _Attempt(NamedTuple):
    """One alternative of a field, tried at one place."""

    so_far: Reading
    slot: Slot
    following: Step
    pieces: Pieces
    start: int


def matches_in(text: str, field: Field, piece: Piece, position: int) -> list[PieceText]:
    if piece.role is Role.NUMBER or piece is field.alternatives[0][0]:
        starts = number_starts(text, position, field)
    else:
        starts = [position]
    for start in starts:
        if not (found := piece.pattern.match(text, start)):
            continue
        if not piece.words:
            return [PieceText(found[0], found.end())]
        words = [word for word in piece.words if found[0].startswith(word.upper())]
        return [PieceText(word, unit_end(text, start + len(word), field, word)) for word in words]
    return []


@lru_cache(maxsize=4096)  # without it, a standard code takes a third longer
def value_of(field: Field, text: str) -> Value | None:
    """Of a text that is this field alone, in the catalogue's spelling or without its separators."""
    for pieces in field.alternatives:
        ways: list[tuple[tuple[str, ...], int]] = [((), 0)]
        for piece in pieces:
            ways = [
                ((*texts, match.text), match.end)
                for texts, position in ways
                for start in (gaps(text, position, piece.separator, between_fields=False) if texts else [0])
                for match in matches_in(text, field, piece, start)
            ]
        if texts := next((texts for texts, end in ways if end == len(text)), None):
            return field.value(pieces, texts)
    return None
