"""Finds the numbers among words, and tells by their units and labels what each is of."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...codes.code import millimetres
from .tokens import Token, beside, clause_around, means_beside, past_unknown, stands_alone

_MM_PER_INCH = 25.4
_LIKE_A_BORE = (3, 200)  # mm. A bare number outside this counts or names something
_ANGLES = ("90", "180", "360")
_HOT = (60, 1000)  # a figure in mere "degrees" or "C" outside this, and above 0, is an angle or a name
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:[.,][0-9]{3})+")
_COUNTS = ("unit", "currency", "whole_currency", "month")
_UNLABELLED = ("break", "code", "pair", "with", "for", "but", "ends", "keyway", "hub", "glued", "unit", "duty")


@dataclass(slots=True)
class Figure:
    """One number, or several that belong together, as in 8 x 14 mm."""

    first: int  # places among the tokens
    last: int
    values: list[float]
    measure: str | None = None
    is_diameter: bool = False
    joined_by: str | None = None
    topic: str | None = None  # None if it says nothing of the part
    end: str | None = None


def figures_in(tokens: list[Token]) -> list[Figure]:
    figures: list[Figure] = []
    for number in _numbers(tokens):
        if figures and (link := _link(tokens, figures[-1], number)):
            both = figures[-1]
            both.values += number.values
            both.last, both.joined_by = number.last, link
            both.measure, both.is_diameter = number.measure or both.measure, both.is_diameter or number.is_diameter
        else:
            figures.append(number)
    taken: set[int] = set()  # a label serves one figure
    for figure in figures:
        _name(tokens, figure, taken)
    return figures


def _numbers(tokens: list[Token]) -> Iterator[Figure]:
    last = -1
    for at, token in enumerate(tokens):
        if at > last and "number" in token.means and len(token.text) < 12 and (number := _number_at(tokens, at)):
            last = number.last
            yield number


def _number_at(tokens: list[Token], at: int) -> Figure | None:
    texts = [token.text for token in tokens[at : at + 7]]
    if inches := _inches(tokens, at, texts):
        number = inches
    else:
        is_split = len(texts) > 2 and re.fullmatch(r"\d{1,2} \d00", " ".join(texts[:2]))  # 12 000 rpm
        last = at + bool(is_split and tokens[at + 2].means.get("measure") == "speed")
        after = tokens[last + 1].means if last + 1 < len(tokens) else {}
        measure = "other" if any(one in after for one in _COUNTS) else after.get("measure")
        text = "".join(texts[: last - at + 1])
        if measure in ("speed", "torque") and _GROUPED.fullmatch(text):
            text = re.sub("[.,]", "", text)
        if text.count(".") + text.count(",") > 1:  # a date
            return None
        value = millimetres(text)
        is_negative = at and tokens[at - 1].text == "-" and not (at > 1 and "number" in tokens[at - 2].means)
        has_minus = is_negative and tokens[at - 1].end == tokens[at].start
        is_joined = has_minus and at > 1 and tokens[at - 2].end == tokens[at - 1].start  # as in B-80C
        is_in_a_name = is_joined or _is_of_something_else(tokens, at)
        if has_minus and measure in ("temperature", "fahrenheit", "degrees"):
            value = -value
        number = _in_celsius(Figure(at, last + bool(measure), [value], measure), is_in_a_name=bool(is_in_a_name))
    before = beside(tokens, at, -1)
    if before is not None and "diameter" in tokens[before].means:
        number.first, number.is_diameter = before, True
    elif "diameter" in (tokens[number.last + 1].means if number.last + 1 < len(tokens) else ()):
        number.is_diameter = "number" not in means_beside(tokens, number.last + 1, 1)
        number.last += number.is_diameter
    return number


def _is_of_something_else(tokens: list[Token], at: int) -> bool:
    """Than heat, as the figure is in "ref 100C" and in "90 degree gearbox"."""
    before, unit = tokens[max(at - 1, 0)], tokens[min(at + 1, len(tokens) - 1)]
    is_labelled = before.has("aside", "name_start") or before.means.get("figure") == "other"
    is_a_name = before.has("name_end") and unit.start == tokens[at].end and unit.is_latin
    return is_labelled or is_a_name or (tokens[at].text in _ANGLES and unit.text != "c")


def _in_celsius(number: Figure, *, is_in_a_name: bool) -> Figure:
    [value] = number.values
    if number.measure == "fahrenheit":
        return replace(number, values=[round((value - 32) / 1.8)], measure="temperature")
    if number.measure == "degrees":
        return replace(
            number,
            measure="temperature" if (value < 0 or _HOT[0] <= value <= _HOT[1]) and not is_in_a_name else "other",
        )
    return number


def _inches(tokens: list[Token], at: int, texts: list[str]) -> Figure | None:
    """Such as 1/4", 1-1/8 in, 0.375 inch; and beside a label or another bore, 3/8 alone."""
    written = re.match(
        r"(?:([1-3]) (?:- )?)?(1?\d|2\d|3[01]) / (2|4|8|16|32)(?= |$)|(\d?[.,]\d+|[1-3])(?= |$)", " ".join(texts)
    )
    if not written:
        return None
    whole, above, below, decimal = written.groups()
    last = at + written[0].count(" ")
    unit = tokens[last + 1] if last + 1 < len(tokens) else None
    has_unit = unit is not None and (
        unit.means.get("measure") == "inch" or (unit.text == "in" and not written[0].isdecimal())
    )
    is_plain_fraction = (
        above in ("1", "3") and below in ("2", "4", "8") and "/" not in texts[last - at + 1 : last - at + 2]
    )
    if not (has_unit or (is_plain_fraction and "figure" in means_beside(tokens, at, -1))):
        return None
    inches = millimetres(decimal) if decimal else int(whole or 0) + int(above) / int(below)
    return Figure(at, last + 1 if has_unit else last, [round(inches * _MM_PER_INCH, 3)], "mm" if has_unit else None)


def _link(tokens: list[Token], before: Figure, number: Figure) -> str | None:
    """How two numbers are joined, if they are. A tolerance may stand between, as in 14h7/19k6."""
    between = [one for one in tokens[before.last + 1 : number.first] if "tolerance" not in one.means]
    if (
        "other" in (before.measure, number.measure)
        or len(between) > 1
        or before.measure not in (None, "mm", number.measure)
    ):
        return None
    if before.measure and number.measure not in (None, before.measure):
        return None
    if not between:
        return "other" if before.is_diameter and number.is_diameter else None
    if between[0].text == ",":
        is_alike = (number.is_diameter, number.measure) == (
            before.is_diameter,
            before.measure,
        ) or number.measure == "mm"
        return "comma" if is_alike and isinstance(number.values[0], int) and _is_free(tokens, number.last, 1) else None
    return between[0].means.get("pair")


def _is_free(tokens: list[Token], at: int, step: int) -> bool:
    """No word on that side claims the figure."""
    place = beside(tokens, at, step, "tolerance")
    return place is None or "number" in tokens[place].means or any(one in tokens[place].means for one in _UNLABELLED)


def _label(tokens: list[Token], figure: Figure, taken: set[int]) -> int | None:
    """The one before the figure, else the one after it. A bare number before a label counts it: "2 bores"."""
    before = beside(tokens, figure.first, -1, "pair", "diameter", "ends", "for", "with", "only")
    if before is not None and tokens[before].text in "([" and before:
        before -= 1
    if before is not None and before not in taken and "figure" in tokens[before].means:
        is_letter = len(tokens[before].text) == 1 and tokens[before].text.isascii()
        is_sized = figure.measure or figure.is_diameter or len(figure.values) > 1
        if tokens[before].means["figure"] != "other" or not (is_sized and _label_after(tokens, figure)):
            return before if not is_letter or stands_alone(tokens, before) else None
    is_sized = figure.measure == "mm" or figure.is_diameter or len(figure.values) > 1
    after = _label_after(tokens, figure) if is_sized else None
    return _label_farther_back(tokens, figure, taken) if after is None else after


def _label_farther_back(tokens: list[Token], figure: Figure, taken: set[int]) -> int | None:
    """As in "shaft is actually 15 mm". A bare number has to end its clause, or it may count something."""
    machines = ("name_end", "its") if figure.measure == "mm" else ()  # "shaft of the pump is 15 mm", but "pump 12"
    place = past_unknown(tokens, figure.first, -1, "diameter", "ends", "only", "part_word", *machines)
    if (
        place is None
        or place in taken
        or "figure" not in tokens[place].means
        or len(tokens[place].text) < 3 * tokens[place].is_latin
    ):
        return None
    is_joined = tokens[figure.first - 1].is_latin and tokens[figure.first - 1].end == tokens[figure.first].start
    is_part_of_a_name = is_joined or tokens[figure.first - 1].text in "-#."
    ends_clause = "break" in means_beside(tokens, figure.last, 1, "tolerance") and not is_part_of_a_name
    return place if figure.measure == "mm" or figure.is_diameter or (figure.measure is None and ends_clause) else None


def _label_after(tokens: list[Token], figure: Figure) -> int | None:
    after = beside(tokens, figure.last, 1, "tolerance", "diameter", "duty", "component")
    if after is None or "figure" not in tokens[after].means:
        return None
    has_own_figure = means_beside(tokens, after, 1).keys() & {"number", "diameter"}
    return None if has_own_figure and tokens[after].means["figure"] != "bore" else after


def _name(tokens: list[Token], figure: Figure, taken: set[int]) -> None:
    place = None if figure.measure == "other" else _label(tokens, figure, taken)
    label = None if place is None else tokens[place].means["figure"]
    if "other" in (label, figure.measure):
        return
    if figure.measure not in (None, "mm"):
        is_duty = any("duty" in tokens[at].means for at in clause_around(tokens, figure.first))
        figure.topic = "rating" if figure.measure == "torque" and not is_duty else figure.measure
        figure.values = figure.values if figure.measure == "temperature" else figure.values[-1:]
        return
    if label == "keyway" and figure.is_diameter:
        place = None
    if label != "length":
        figure.values = [value for value in figure.values if _LIKE_A_BORE[0] <= value <= _LIKE_A_BORE[1]]
    if place is not None and figure.values:
        taken.add(place)
        figure.first, figure.last = min(figure.first, place), max(figure.last, place)
        figure.topic, figure.end = ("bore", label) if label in ("d1", "d2") else (label, None)
        figure.values = figure.values[: {"bore": 2, "size": 2, "keyway": 0}.get(str(figure.topic), 1)]
    elif 0 < len(figure.values) <= 2 and _is_a_size(tokens, figure):
        figure.topic = "bore" if "ends" in means_beside(tokens, figure.last, 1) else "size"


def _is_a_size(tokens: list[Token], figure: Figure) -> bool:
    """Of a figure without a label. 10/12 may be a date, and 6 mm a key's width."""
    before, after = means_beside(tokens, figure.first, -1), means_beside(tokens, figure.last, 1, "tolerance")
    is_pair = len(figure.values) == 2
    if figure.is_diameter:
        return True
    clause = [tokens[at] for at in clause_around(tokens, figure.first)]
    if (
        any(one.has("packing") and one.start < tokens[figure.first].start for one in clause)
        or tokens[min(figure.last + 1, len(tokens) - 1)].means.get("pair") == "times"
    ):
        return False  # of a crate, or the first two of three measures
    if "keyway" in before or ("with" in before and "keyway" in after) or (not is_pair and "keyway" in after):
        return False
    if is_pair and figure.measure:
        return True
    is_free = _is_free(tokens, figure.first, -1) and _is_free(tokens, figure.last, 1)
    if not is_pair:
        is_of_something_else = any(
            one.has("aside", "name", "name_end") or one.means.get("figure") == "other" for one in clause
        )
        return bool(figure.measure) and (is_free or (_is_free(tokens, figure.last, 1) and not is_of_something_else))
    follows_code = "code" in means_beside(tokens, figure.first, -1, "break", "glued")
    is_whole = all(isinstance(value, int) or value < 10 for value in figure.values)  # not "4 x 62.50"
    is_two = sum("number" in one.means for one in tokens[figure.first : figure.last + 1]) == 2
    if figure.joined_by == "times":
        return is_whole and is_two and (is_free or follows_code or stands_alone(tokens, figure.first))
    return is_whole and is_two and follows_code and is_free and figure.joined_by != "comma"
