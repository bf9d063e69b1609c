"""Messages in each language, and how values are written inside them.

The source holds English only. Each other language is one gettext file in languages/.

>>> Text("Give a number.").to("de")
'Geben Sie eine Zahl an.'
"""

import difflib
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from decimal import ROUND_CEILING, Context
from functools import cache, reduce
from pathlib import Path

Lang = str
FOLDER = Path(__file__).with_name("languages")
LANGUAGES: tuple[Lang, ...] = ("en", *sorted(path.stem for path in FOLDER.glob("*.po")))


@cache
def translations(lang: Lang) -> dict[tuple[str, str], str]:
    """By context and English text."""
    if lang == "en" or lang not in LANGUAGES:
        return {}
    from babel.messages.pofile import read_po  # English starts faster without it

    with (FOLDER / f"{lang}.po").open("rb") as file:
        messages = [one for one in read_po(file) if one.id and one.string and not one.fuzzy]
    return {(one.context or "", str(one.id)): str(one.string) for one in messages}


@dataclass(frozen=True, slots=True)
class Text:
    """A message. Where a language lacks it, English is used."""

    english: str
    context: str = ""  # for equal English texts that are translated differently
    written: Mapping[Lang, str] = field(default_factory=dict, hash=False)  # the languages that a rules folder gives
    values: Mapping[str, object] = field(default_factory=dict, hash=False)

    def to(self, lang: Lang, **values: object) -> str:
        """The text in one language, with any {placeholders} filled."""
        text = self.written.get(lang) or translations(lang).get((self.context, self.english), self.english)
        values = {**self.values, **values}
        return text.format_map({name: show(value, lang) for name, value in values.items()}) if values else text

    def fill(self, **values: object) -> "Text":
        return replace(self, values=values)


LANGUAGE_NAME = Text("English", context="language")
UNKNOWN_LANGUAGE = Text("Give one of these languages: {languages}.").fill(languages=LANGUAGES)
_COMMA = Text(", ", context="list")
_SEMICOLON = Text("; ", context="list of numbers with a decimal comma")
_DECIMAL_SIGN = Text(".", context="decimal sign")
_THOUSANDS_SIGN = Text(",", context="thousands sign")
_TWO_SENTENCES = Text("{first} {second}", context="sentences")


def joined(sentences: Iterable[str], lang: Lang) -> str:
    """Japanese sets no space between sentences."""
    first, *rest = list(sentences) or [""]
    return reduce(lambda so_far, one: _TWO_SENTENCES.to(lang, first=so_far, second=one), rest, first)


def show(value: object, lang: Lang = "en") -> str:
    """A value as a message writes it."""
    if isinstance(value, str):
        return value
    if isinstance(value, int):
        return str(value)
    if isinstance(value, Text):
        return value.to(lang)
    if isinstance(value, float):
        decimals = 4 if abs(value) >= 0.1 or value == 0 else min(4 - math.floor(math.log10(abs(value))), 16)
        return with_decimal_sign(f"{value:.{decimals}f}".rstrip("0").rstrip("."), lang)
    if isinstance(value, set):
        return show(sorted(value, key=str), lang)
    if isinstance(value, list | tuple | dict):
        has_commas = any(isinstance(item, float) and "," in show(item, lang) for item in value)
        return (_SEMICOLON if has_commas else _COMMA).to(lang).join([show(item, lang) for item in value])
    return "–" if value is None else str(value)


def with_decimal_sign(digits: str, lang: Lang) -> str:
    return digits.replace(".", _DECIMAL_SIGN.to(lang))


def grouped(amount: float, lang: Lang) -> str:
    """With a sign between its thousands."""
    return f"{amount:,}".translate({ord(","): _THOUSANDS_SIGN.to(lang), ord("."): _DECIMAL_SIGN.to(lang)})


def significant(value: float) -> float:
    """A computed figure to four significant digits, which is how every front end shows one."""
    return float(f"{value:.4g}")


def significant_up(value: float) -> float:
    """A minimum to four significant digits, never less than it is."""
    return float(Context(prec=4, rounding=ROUND_CEILING).create_decimal(f"{value:.12g}"))


def significant_down(value: float) -> float:
    """A maximum to four significant digits, never more than it is."""
    return -significant_up(-value)


# What is shown as a limit must itself be within it, so a word in a figure's name says which way to round.
ROUNDING = {"min": "ceil", "required": "ceil", "max": "floor", "capacity": "floor"}


def significant_by_name(name: str, value: float) -> float:
    way = next((ROUNDING[word] for word in name.split("_") if word in ROUNDING), "")
    return {"ceil": significant_up, "floor": significant_down}.get(way, significant)(value)


def round_down(value: float) -> float:
    """A margin to two decimals, never more than it is."""
    return math.floor(round(value * 100, 6)) / 100


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """To end a message about an unknown name in a rules folder. Empty if none is close."""
    return "".join(f"; did you mean `{one}`?" for one in difflib.get_close_matches(name, list(known), n=1))


def printable(text: str) -> str:
    """Users' text with control characters spelled out, so that it cannot act on a terminal or break a line."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() or char in "\u3000\xa0" else f"<U+{ord(char):04X}>" for char in text)


def excerpt(text: str, length: int = 40) -> str:
    """Users' text, made short and safe enough to quote in a message."""
    return printable(text if len(text) <= length else text[:length] + "…")
