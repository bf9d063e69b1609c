"""What each field of a code means, in words."""

import re
from typing import NamedTuple

from ...base.language import Lang, Text, show
from ...codes.code import Bore, Extra, Value
from ...codes.match import Match
from ...codes.shape import names_of
from ...rulebook.products import D1, D2, Series
from ...rulebook.rulebook import Rulebook
from ...rulebook.standard_codes import Variant
from .choices import Choice

_SIZE = Text("size {size}")
_RANGE = Text("{low}–{high}")
_BORES = Text("bores {range} mm")
_SHAFT = Text("{tolerance} shaft")
_KEYWAY = Text("{keyway} keyway")
_TORQUE = Text("rated {torque} N·m")


def choice_label(choice: Choice, lang: Lang) -> str:
    among = choice.variants
    series, names = choice.rulebook.series[among[0].series], names_of(choice.word)
    labels = [_model_label(series, among, lang)] if {"size", "type"} <= set(names) else []
    labels += [
        _label(series, name, choice.values[name], lang) or ""
        for name in names
        if not (labels and name in ("size", "type"))
    ]
    return show(labels, lang)


def _model_label(series: Series, among: list[Variant], lang: Lang) -> str:
    """For the variants of one size and type, such as "size 030, single element, 5 N·m, bores 5–14 mm"."""
    size, type_ = among[0].model.size, among[0].type
    torques = [figures.rated_torque_nm for one in among if (figures := one.model.figures_for(type_))]
    bores = [
        mm
        for one in among
        for side in (D1, D2)
        if not one.family.plain_suffix(side).taper_or_flange
        for mm in one.model.bores[side]
    ]
    words: list[object] = [_SIZE.to(lang, size=size), series.types[type_].label]
    words += [f"{_range(torques, lang)} N·m"] if torques else []
    words += [_BORES.to(lang, range=_range(bores, lang))] if bores else []
    return show(words, lang)


def _range(values: list[float], lang: Lang) -> str:
    low, high = min(values), max(values)
    return show(low) if low == high else _RANGE.to(lang, low=low, high=high)


def _bore_label(series: Series, bore: Bore, lang: Lang) -> str:
    """Such as "25 mm, wedge hub, k6 shaft"."""
    words: list[object] = [f"{bore.mm} mm"]
    if suffix := series.suffixes.get(bore.suffix):
        words.append(suffix.hub_label)
        words += [_SHAFT.to(lang, tolerance=suffix.tolerance)] if suffix.tolerance else []
        words += [_KEYWAY.to(lang, keyway=suffix.keyway)] if suffix.keyway else []
    return show(words, lang)


class LabelledField(NamedTuple):
    field: str
    text: str
    span: tuple[int, int]
    label: str | None


def labelled_fields(rulebook: Rulebook, match: Match, lang: Lang) -> list[LabelledField]:
    """The fields of a code, as far as it parses. One that the series does not know has no label."""
    fields = [one for one in match.fields if one.field.name]
    if not fields:
        return []
    series, text = rulebook.series[str(fields[0].value)], match.source.text
    return [
        LabelledField(name, re.sub("[ -]", "", text[start:end]), match.span([name]), _label(series, name, value, lang))
        for name, value, start, end in ((one.field.name, one.value, one.start, one.end) for one in fields)
    ]


def _label(series: Series, field: str, value: Value, lang: Lang) -> str | None:
    if isinstance(value, Bore):
        return _bore_label(series, value, lang)
    if isinstance(value, Extra):
        return f"{field.replace('_', ' ')} {show(value.value)}"
    if field == "torque":
        return _TORQUE.to(lang, torque=value)
    if field == "size":
        return _SIZE.to(lang, size=value) if value in series.sizes else None
    labels = {"series": {series.name: series.label}, "cleanroom": series.cleanrooms}
    label = labels.get(field, {name: type_.label for name, type_ in series.types.items()}).get(str(value))
    return label.to(lang) if label else None
