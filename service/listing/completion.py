"""Completes a code field by field, offering only what can still end in a standard code."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator
from functools import cache, lru_cache, partial
from typing import NamedTuple, TypeVar

from ..base import limits
from ..base.language import Lang
from ..base.pacing import pause_if_due
from ..catalogue.loading import CatalogueData
from ..catalogue.products import D1, D2, Series
from ..judging.standard_codes import Variant, codes_with, variants
from ..parsing.cleaning import clean
from ..parsing.code import Bore
from ..parsing.parser import SEPARATOR
from .labels import bore_label, head_label, torque_label

K = TypeVar("K", bound=Hashable)

_FRACTION = re.compile(r"(?<=[0-9])[.,]([0-9]*?)(0*)(?![0-9])( *$)?")


class Completion(NamedTuple):
    code: str
    label: str
    complete: bool


class FieldChoice(NamedTuple):
    """One choice for a field. It is lazy, as most choices are dropped for their spelling alone."""

    field: str
    pieces: tuple[str, ...]
    label: Callable[[], str]
    possible: Callable[[], bool]
    following: Callable[[], Iterable["FieldChoice"]] | None  # None after the last field


def complete(catalogue: CatalogueData, prefix: str, lang: Lang) -> list[Completion]:
    if len(prefix) > limits.CODE_CHARACTERS:
        return []
    return list(_walk(first_choices(catalogue, lang), normalised(prefix).lstrip(" "), ()))


def normalised(prefix: str) -> str:
    """As long as the cleaned text, so that a place in one is a place in the other."""
    return _FRACTION.sub(lambda found: _catalogue_fraction(found).ljust(len(found[0])), clean(prefix))


@lru_cache(maxsize=4)
def first_choices(catalogue: CatalogueData, lang: Lang) -> list[FieldChoice]:
    return list(_Choices(catalogue, lang).series())


def _kept(
    choices: Callable[[list[Variant]], Iterator[FieldChoice]], among: list[Variant]
) -> Callable[[], list[FieldChoice]]:
    """The choices up to d1 are few enough to keep, and nearly every prefix passes through them."""
    return cache(lambda: list(choices(among)))


def _catalogue_fraction(found: re.Match[str]) -> str:
    """6,350 becomes 6.35. Dropped zeros leave a space, so that 6.0 does not go on to 6.35."""
    digits, zeros, tail = found.groups("")
    return f".{digits}{tail}" if not zeros else f".{digits} " if digits else " "


def _walk(choices: Iterable[FieldChoice], text: str, before: tuple[str, ...]) -> Iterator[Completion]:
    pause_if_due()
    for choice in choices:
        rest = text_after(choice.pieces, text)
        if rest is None:
            continue
        fields = (*before, "".join(choice.pieces))
        if rest == "" or (choice.following is None and rest.isspace()):
            if choice.possible():
                yield Completion("-".join(fields), choice.label(), choice.following is None)
        elif choice.following:
            yield from _walk(choice.following(), past_separator(rest), fields)


def text_after(pieces: tuple[str, ...], text: str) -> str | None:
    """What is left of the text after this field: nothing if it ends inside the field, None if it is another."""
    for index, piece in enumerate(pieces):
        text = past_separator(text) if index else text
        if piece.startswith(text):
            return ""
        if not text.startswith(piece):
            return None
        text = text[len(piece) :]
    return text


def past_separator(text: str) -> str:
    return SEPARATOR.sub("", text, count=1)


def _grouped(among: list[Variant], keys: Callable[[Variant], list[K]]) -> dict[K, list[Variant]]:
    groups: dict[K, list[Variant]] = {}
    for variant in among:
        for key in keys(variant):
            groups.setdefault(key, []).append(variant)
    return groups


class _Choices:
    """The choices for each field, given the variants that the fields before it leave."""

    def __init__(self, catalogue: CatalogueData, lang: Lang) -> None:
        self._catalogue = catalogue
        self._lang = lang

    def series(self) -> Iterator[FieldChoice]:
        for name, series in self._catalogue.series.items():
            among = variants(self._catalogue, name)
            label = partial(series.label.to, self._lang)
            yield FieldChoice("series", (name,), label, partial(self._any, among), _kept(self._heads, among))

    def _heads(self, among: list[Variant]) -> Iterator[FieldChoice]:
        heads = _grouped(among, lambda variant: [(variant.model.size, variant.type)])
        for head, left in sorted(heads.items(), key=lambda entry: entry[0][0]):
            label = partial(head_label, self._series(left), left, self._lang)
            yield FieldChoice("size", head, label, partial(self._any, left), _kept(self._options, left))

    def _options(self, among: list[Variant]) -> Iterator[FieldChoice]:
        for option, left in _grouped(among, lambda variant: [variant.cleanroom]).items():
            if option is None:
                yield from self._first_bores(left)
            else:
                label = partial(self._series(left).cleanrooms[option].to, self._lang)
                yield FieldChoice(
                    "cleanroom", (option,), label, partial(self._any, left), _kept(self._first_bores, left)
                )

    def _first_bores(self, among: list[Variant]) -> Iterator[FieldChoice]:
        for d1, left in self._by_bore(among, D1):
            yield self._bore("d1", d1, left, partial(self._any, left, d1), partial(self._second_bores, left, d1))

    def _second_bores(self, among: list[Variant], d1: Bore) -> Iterator[FieldChoice]:
        for d2, left in self._by_bore(among, D2):
            following = partial(self._torques, left, d1, d2) if left[0].model.rating else None
            yield self._bore("d2", d2, left, partial(self._any, left, d1, d2), following)

    def _torques(self, among: list[Variant], d1: Bore, d2: Bore) -> Iterator[FieldChoice]:
        for rating, left in _grouped(among, lambda variant: [variant.model.rating or 0]).items():
            label = partial(torque_label, rating, self._lang)
            yield FieldChoice("torque", (str(rating), "N"), label, partial(self._any, left, d1, d2), None)

    def _by_bore(self, among: list[Variant], place: int) -> list[tuple[Bore, list[Variant]]]:
        return sorted(_grouped(among, lambda variant: variant.bores(place)).items(), key=lambda entry: entry[0].mm)

    def _bore(
        self,
        field: str,
        bore: Bore,
        left: list[Variant],
        possible: Callable[[], bool],
        following: Callable[[], Iterator[FieldChoice]] | None,
    ) -> FieldChoice:
        label = partial(bore_label, self._series(left), bore, self._lang)
        return FieldChoice(field, (str(bore.mm), bore.suffix), label, possible, following)

    def _series(self, among: list[Variant]) -> Series:
        return self._catalogue.series[among[0].series]

    def _any(self, among: list[Variant], d1: Bore | None = None, d2: Bore | None = None) -> bool:
        """Whether any standard code is left. The largest d2 goes first, as it suits the most d1."""
        for variant in among:
            second_bores = [d2] if d2 else variant.bores(D2)[::-1]
            for first in [d1] if d1 else variant.bores(D1):
                if any(codes_with(self._catalogue, variant, first, second_bores)):
                    return True
        return False
