"""What each field of a code means, in words."""

from typing import NamedTuple

from ..base.language import Lang, Text, show
from ..catalogue.loading import Catalogue
from ..catalogue.products import Series
from ..parsing.code import Bore, millimetres

_SIZE = Text("size {size}", "サイズ {size}")
_SHAFT = Text("{tolerance} shaft", "{tolerance} 軸")
_KEYWAY = Text("{keyway} keyway", "キー溝 {keyway}")
_TORQUE = Text("rated {torque} N·m", "許容トルク {torque} N·m")


def head_label(series: Series, size: str, type_: str, lang: Lang) -> str:
    return show([_SIZE.to(lang, size=size), series.types[type_].label], lang)


def bore_label(series: Series, bore: Bore, lang: Lang) -> str:
    """Such as "25 mm, wedge hub, k6 shaft"."""
    words: list[object] = [f"{bore.mm} mm"]
    if suffix := series.suffixes.get(bore.suffix):
        words.append(suffix.hub_label)
        words += [_SHAFT.to(lang, tolerance=suffix.tolerance)] if suffix.tolerance else []
        words += [_KEYWAY.to(lang, keyway=suffix.keyway)] if suffix.keyway else []
    return show(words, lang)


def torque_label(torque: int, lang: Lang) -> str:
    return _TORQUE.to(lang, torque=torque)


class LabelledField(NamedTuple):
    field: str
    text: str
    span: tuple[int, int]
    label: str | None


def labelled_fields(catalogue: Catalogue, typed: str, lang: Lang) -> list[LabelledField]:
    """The fields of a code, as far as it parses. One that the series does not know has no label."""
    parsed = catalogue.parser.parse(typed)
    texts = {field: [str(piece) for piece in pieces] for field, pieces in parsed.fields().items()}
    series = catalogue.series.get(texts["series"][0]) if texts else None
    if series is None:
        return []
    return [
        LabelledField(field, "".join(pieces), parsed.span((field,)), _label(series, field, pieces, lang))
        for field, pieces in texts.items()
    ]


def _label(series: Series, field: str, pieces: list[str], lang: Lang) -> str | None:
    text = pieces[0]
    if field in ("d1", "d2"):
        return bore_label(series, Bore(millimetres(text), "".join(pieces[1:])), lang)
    if field == "torque":
        return torque_label(int(text), lang)
    if field == "size":
        return _SIZE.to(lang, size=text) if text in series.sizes else None
    labels = {"series": {text: series.label}, "cleanroom": series.cleanrooms}
    label = labels.get(field, {name: type_.label for name, type_ in series.types.items()}).get(text)
    return label.to(lang) if label else None
