"""What the words of a line state, as rules read it, and the functions that compare it with a part."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ...base.language import excerpt, show
from ...codes.cleaning import Span

TOPICS = {
    "bore": "one bore or both, in mm",
    "length": "the length",
    "outer": "the outer diameter",
    "size": "a figure in mm that may be any of those",
    "elements": "the number of elements",
    "type": "a type, by its label",
    "hub": "a hub",
    "tolerance": "a shaft tolerance",
    "keyway": "a keyway",
    "cleanroom": "the cleanroom option",
    "material": "a material or finish",
    "centre_nut": "how the centre nut ships",
    "special": "a version that no code names",
    "torque": "the machine's torque",
    "rating": "any other torque",
    "speed": "a speed",
    "temperature": "a temperature",
    "cancel": "a cancellation",
    "hold": "that the line is on hold",
    "spare_part": "a spare part",
    "change": "that a changed or another part is ordered",
    "short_code": "two bores with their letters, or another code",
    "end": "d1 or d2, by name",
    "product": "our product, on a line without a code",
    "harmless": "nothing of the part",
    "question": "a question",
    "unread": "something about the part that we could not read",
    "all": "all of these",
    "unknown": "the words that were not understood. They are not in `all`",
}
SAME_MM = 0.03  # 9.5 is written for 9.525


@dataclass(slots=True)
class Statement:
    """As a text it is its words, so that a message quotes them."""

    topic: str
    words: str
    span: Span | None  # in the input; None if they stand beside it
    values: tuple[float | str, ...] = ()  # empty for "any"
    negated: bool = False
    at: float | str | None = None  # the end that it is about: d1, d2, both, one, some, or its bore

    def __str__(self) -> str:
        return excerpt(self.words)

    def meaning(self) -> str:
        if self.topic == "unknown":
            return str(self)
        said = ["not" if self.negated else "", self.topic, show(self.values), f"at {self.at}" if self.at else ""]
        return f"“{self}”: {' '.join(filter(None, said))}"

    def holds(self, at_d1: object, at_d2: object) -> bool:
        if len(self.values) == 2:  # in either order
            one, other = self.values
            return any(_has(at_d1, a) and _has(at_d2, b) for a, b in ((one, other), (other, one))) != self.negated
        first, second = (_has(end, self.values[0]) if self.values else bool(end) for end in (at_d1, at_d2))
        if self.at in ("d1", "d2"):
            return (first if self.at == "d1" else second) != self.negated
        if self.negated:
            return not (first and second) if self.at == "one" else not (first or second)
        return first and second if self.at == "both" else first != second if self.at == "one" else first or second


def _has(own: object, value: float | str) -> bool:
    if isinstance(own, list):
        return any(_has(one, value) for one in own)
    if isinstance(value, str) or own is None:
        return str(own).casefold() == str(value).casefold()
    number = float(own) if isinstance(own, int | float) or str(own).isdecimal() else None  # type: ignore[arg-type]
    return number is not None and abs(number - value) < SAME_MM


class Stated:
    """Each topic is an attribute, with the list of its statements."""

    def __init__(self, statements: Sequence[Statement] = ()) -> None:
        for one in statements:
            vars(self).setdefault(one.topic, []).append(one)
        if understood := [one for one in statements if one.topic != "unknown"]:
            self.all = understood
        self.topics = frozenset(vars(self))  # that are spoken of


for _topic in TOPICS:
    setattr(Stated, _topic, ())
NOTHING_STATED = Stated()


def contradicting(statements: Iterable[Statement], *ends: object) -> Statement | None:
    """The first statement that does not hold of the part, given its value, or its values at d1 and at d2."""
    return next((one for one in statements if not one.holds(ends[0], ends[-1])), None)


def beyond(statements: Iterable[Statement], most: float | None, least: float | None = None) -> Statement | None:
    """The first statement of a figure above `most` or below `least`."""

    def is_beyond(value: float) -> bool:
        return (most is not None and value > most) or (least is not None and value < least)

    return next((one for one in statements if any(is_beyond(float(value)) for value in one.values)), None)


def of_others(statements: Iterable[Statement], phrases: Mapping[str, list[str]], own: str) -> Statement | None:
    """The first statement that contradicts the phrases of the key `own`, among those that any key has."""
    known = {phrase for listed in phrases.values() for phrase in listed}
    return contradicting((one for one in statements if known.issuperset(one.values)), phrases[own])
