"""Text in English and Japanese, and how values are written inside it."""

import difflib
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Lang = Literal["en", "ja"]
LANGUAGES: tuple[Lang, ...] = ("en", "ja")


@dataclass(frozen=True, slots=True)
class Text:
    en: str
    ja: str

    def to(self, lang: Lang, **values: object) -> str:
        """The text in one language, with any {placeholders} filled."""
        text = self.ja if lang == "ja" else self.en
        return text.format_map({name: show(value, lang) for name, value in values.items()}) if values else text

    def fill(self, **values: object) -> "Text":
        return Text(self.to("en", **values), self.to("ja", **values))


UNKNOWN_LANGUAGE = Text("Give en or ja.", "en か ja を指定してください。")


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
        return f"{value:.{decimals}f}".rstrip("0").rstrip(".")
    if isinstance(value, list | tuple | dict):
        return ("、" if lang == "ja" else ", ").join([show(item, lang) for item in value])
    return "–" if value is None else str(value)


def significant(value: float) -> float:
    """A computed figure to four significant digits, which is how every front end shows one."""
    return float(f"{value:.4g}")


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
