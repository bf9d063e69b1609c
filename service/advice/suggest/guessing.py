"""What a text that does not parse most likely names. A guess is only ever suggested."""

from typing import NamedTuple

from ...codes.cleaning import Span
from ...codes.code import Code
from ...codes.loose_reader import STRAY
from ...codes.parser import Parser
from ...codes.reader import Reading, value_of
from ...codes.scan import Scan
from ...codes.surroundings import Neighbour, with_joined_text


class Guess(NamedTuple):
    code: Code  # a field that is missing is empty
    dropped: tuple[str, ...]  # the text before, inside and after the code, as typed
    drops_option: bool  # some of that may be an option
    is_respelt: bool  # the rest is not the code as it stands
    span: Span  # what a suggestion replaces, in the text as typed


def guess_code(scan: Scan) -> Guess | None:
    """None unless the text names a series, a size or a type, and two bores."""
    for start, reading, _ in scan.loose_readings:
        if reading and not "A" <= scan.latin[start - 1 : start] <= "Z":
            return _guess(scan, reading)
    return None


def _guess(scan: Scan, reading: Reading) -> Guess:
    code, start = reading.code(), reading.fields[0].start
    inside = [scan.as_typed(one.start, one.end) for one in reading.fields if one.field is STRAY]
    torque = None if code.torque else _torque_in(scan.scanner.parser, scan.text[reading.end :])
    end = len(scan.text) if torque else reading.end
    behind = scan.scanner.surroundings.after(scan.text, reading)
    return Guess(
        code=code._replace(torque=torque) if torque else code,
        dropped=(*inside, *scan.around(start, end)),
        drops_option=bool(inside) or (not torque and behind != Neighbour()),
        is_respelt=reading.cost > 0 and not inside,
        span=scan.typed_span(*with_joined_text(scan.text, start, end, goes_on=behind.spoils_code)),
    )


def _torque_in(parser: Parser, rest: str) -> int | None:
    """A series without torque suffixes may have been given one, which says how strong the part must be."""
    fields = (shape.fields["torque"] for shape in parser.shapes if "torque" in shape.fields)
    values = (value_of(field, rest.strip(" -")) for field in fields)
    torques = [int(value) for value in values if isinstance(value, int | float)]
    return torques[0] if torques else None
