"""Gives each line of an order the others, and among them those with its article."""

from collections.abc import Sequence
from typing import NamedTuple

from ..base.requests.line import Fields, text_of
from ..base.requests.lines import LineGroup, OtherLines
from ..codes.cleaning import clean


class NamedLine(NamedTuple):
    code: str | None  # or the number of another product that the user lists
    text: str
    fields: Fields

    @property
    def article(self) -> str:
        return clean(text_of(self.fields.get("article", ""))).strip()


def grouped(lines: Sequence[NamedLine]) -> tuple[LineGroup, list[OtherLines]]:
    """All lines, and what each of them sees. Two codes are two articles, even under one article number."""
    fields = [{"code": one.code or one.article or one.text, "known": bool(one.code), **one.fields} for one in lines]
    code_of = {one.article: one.code for one in lines if one.article and one.code}
    keys = [one.code or code_of.get(one.article) or one.article or at for at, one in enumerate(lines)]
    by_key: dict[str | int, list[Fields]] = {}
    for key, own in zip(keys, fields, strict=True):
        by_key.setdefault(key, []).append(own)
    whole = LineGroup(fields)
    others = {key: OtherLines(whole, LineGroup(own)) for key, own in by_key.items()}
    return whole, [others[key] for key in keys]
