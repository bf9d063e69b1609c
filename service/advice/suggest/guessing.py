"""What a text that does not parse most likely names. A guess is only ever suggested."""

from typing import NamedTuple

from ...codes import surroundings
from ...codes.cleaning import clean, typed_span
from ...codes.code import Code
from ...codes.look_alikes import latin
from ...codes.loose_reader import STRAY, LooseReader, best_guess
from ...codes.reader import Reading, value_of
from ...rulebook.folder.loading import CatalogueData


class Guess(NamedTuple):
    code: Code  # a field that is missing is empty
    dropped: tuple[str, ...]  # the text before, inside and after the code, as typed
    drops_option: bool  # some of that may be an option
    is_respelt: bool  # the rest is not the code as it stands


def guess_code(catalogue: CatalogueData, typed: str) -> Guess | None:
    """None unless the text names a series, a size or a type, and two bores."""
    reader = LooseReader(typed)
    for series in catalogue.parser.series_names.finditer(reader.text):
        start = series.start()
        starts_a_word = not "A" <= reader.text[start - 1 : start] <= "Z"
        if starts_a_word and (reading := best_guess(reader.readings(catalogue.parser.shapes, start))):
            return _guess(catalogue, typed, reading)
    return None


def _guess(catalogue: CatalogueData, typed: str, reading: Reading) -> Guess:
    code, start = reading.code(), reading.fields[0].start
    inside = [typed[slice(*typed_span(typed, one.start, one.end))] for one in reading.fields if one.field is STRAY]
    torque = None if code.torque else _torque_in(catalogue, clean(typed)[reading.end :])
    dropped = (*inside, *text_around(typed, start, len(clean(typed)) if torque else reading.end))
    next_to_it = surroundings.after(clean(typed), reading, catalogue.option_words)
    drops_option = bool(inside) or (not torque and next_to_it != surroundings.Neighbour())
    return Guess(
        code._replace(torque=torque) if torque else code, dropped, drops_option, reading.cost > 0 and not inside
    )


def _torque_in(catalogue: CatalogueData, rest: str) -> int | None:
    """A series without torque suffixes may have been given one, which says how strong the part must be."""
    fields = (shape.fields["torque"] for shape in catalogue.parser.shapes if "torque" in shape.fields)
    values = (value_of(field, rest.strip(" -")) for field in fields)
    torques = [int(value) for value in values if isinstance(value, int | float)]
    return torques[0] if torques else None


def text_around(typed: str, start: int, end: int) -> tuple[str, ...]:
    """What stands before and after a stretch of the cleaned text, as it was typed."""
    start, end = typed_span(typed, start, end)
    return tuple(piece.strip() for piece in (typed[:start], typed[end:]) if latin(piece).strip())
