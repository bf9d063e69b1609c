"""Follows a half-typed text along known values, with the same spellings as the Reader allows."""

from collections.abc import Iterator, Mapping

from .code import BORE_FIELDS, Bore, Value, millimetres
from .reader import gaps, matches_in, number_starts, unit_end, value_of
from .shape import Field, Form, Piece, Role, Slot

UNFINISHED = -1  # in place of an end: the text stops before the value does
_LONGEST_OPEN_FIELD = 24


def word_ends(word: Form, values: Mapping[str, Value], text: str, position: int) -> list[int]:
    """Where the text leaves these fields, if it spells their values from `position` on."""
    ends = [position]
    for slot in word:
        for at, (piece, spelt) in enumerate(_pieces(slot.field, values.get(slot.field.name))):
            separator = piece.separator if at and piece else slot.separator
            starts = [start for end in ends for start in _starts(text, end, separator, between_fields=not at)]
            ends = [end for start in starts for end in _piece_ends(slot.field, piece, spelt, text, start)]
            if not ends or UNFINISHED in ends:
                return ends
    return ends


def _starts(text: str, position: int, separator: str, *, between_fields: bool) -> list[int]:
    return gaps(text, position, separator, between_fields=between_fields) if position else [0]


def _pieces(field: Field, value: Value | None) -> list[tuple[Piece | None, str]]:
    if isinstance(value, Bore | int | float):
        return [(piece, text.upper()) for piece, text in field.spell_pieces(value)]
    return [(None, field.spell(value).upper())]


def _piece_ends(field: Field, piece: Piece | None, spelt: str, text: str, start: int) -> list[int]:
    if piece and piece.role is Role.NUMBER:
        begun = [text[at:].replace(",", ".") for at in number_starts(text, start, field)]
        if any(spelt.startswith(one) or (one == "0" and field.name in BORE_FIELDS) for one in begun):
            return [UNFINISHED]
        return [one.end for one in matches_in(text, field, piece, start) if millimetres(one.text) == millimetres(spelt)]
    if text.startswith(spelt, start):
        return [unit_end(text, start + len(spelt), field, spelt)]
    if spelt.startswith(text[start:]):
        return [UNFINISHED]
    # A user's field in another spelling, such as L 60.
    return (
        [end for value, end in _values_at(field, text, start) if field.spell(value).upper() == spelt]
        if field.is_extra
        else []
    )


def open_values(slot: Slot, text: str, position: int) -> list[Value]:
    """What the text gives for a field that has no list of values."""
    starts = gaps(text, position, slot.separator, between_fields=True)
    return list(dict.fromkeys(value for start in starts for value, _ in list(_values_at(slot.field, text, start))[-1:]))


def _values_at(field: Field, text: str, start: int) -> Iterator[tuple[Value, int]]:
    for end in range(start + 1, min(start + _LONGEST_OPEN_FIELD, len(text)) + 1):
        if not text[end : end + 1].isdigit() and (value := value_of(field, text[start:end])) is not None:
            yield value, end


def may_be_typing(slot: Slot, text: str, position: int) -> bool:
    """Whether the text ends in what may become this field."""
    rest = text[gaps(text, position, slot.separator, between_fields=True)[-1] :]
    for first, *_ in slot.field.alternatives:
        lead = first.words[0].upper() if first.role is Role.FIXED else ""
        tail = rest.removeprefix(lead).lstrip(" ")
        is_number = not tail.strip("0123456789.,")
        has_pattern = any(piece.role is Role.TEXT for pieces in slot.field.alternatives for piece in pieces)
        if lead.startswith(rest) or (rest.startswith(lead) and (is_number or (has_pattern and tail.isalnum()))):
            return True
    return False
