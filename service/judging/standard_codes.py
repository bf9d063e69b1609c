"""Lists the standard codes: the tables propose, and the rules decide."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..catalogue.loading import CatalogueData
from ..catalogue.products import D1, D2, Family, Model
from ..engine.checks import Check
from ..parsing.code import Bore, Code
from .screening import screening_of


class Variant(NamedTuple):
    """A model with its type and cleanroom option: a code that lacks only its bores."""

    series: str
    type: str
    cleanroom: str | None
    family: Family
    model: Model

    def bores(self, side: int) -> list[Bore]:
        """With every suffix of its hub."""
        return _bores(self.family, self.model, side)

    def lists(self, d1: Bore, d2: Bore) -> bool:
        diameters, letters = self.model.bores, self.family.letters
        return (
            d1.mm in diameters[D1] and d2.mm in diameters[D2] and d1.suffix in letters[D1] and d2.suffix in letters[D2]
        )

    def code(self, d1: Bore, d2: Bore) -> Code:
        return Code(self.series, self.model.size, self.type, self.cleanroom, d1, d2, self.model.rating)


@lru_cache(maxsize=1024)
def _bores(family: Family, model: Model, side: int) -> list[Bore]:
    return [Bore(mm, suffix.text) for mm in model.bores[side] for suffix in family.suffixes[side]]


@lru_cache(maxsize=16)
def variants(catalogue: CatalogueData, series: str) -> list[Variant]:
    found = []
    for family in catalogue.series[series].families.values():
        for model in family.models:
            for type_ in family.types:
                for cleanroom in catalogue.series[series].cleanrooms_of(family):
                    found.append(Variant(series, type_, cleanroom, family, model))
    return found


def codes_with(catalogue: CatalogueData, variant: Variant, d1: Bore, second_bores: list[Bore]) -> Iterator[Code]:
    objections = screening_of(catalogue).objections
    for d2 in second_bores:
        code = variant.code(d1, d2)
        against = objections(code)
        if not against:
            yield code
        elif any(map(_ignores_d2, against)):
            return  # no other d2 would change that rule's mind


def _ignores_d2(check: Check) -> bool:
    """`str(code)` holds d2, although no attribute of `code` does."""
    return check.reads <= {"code", "series", "family", "offer", "withdrawal", "d1"} and "code" not in check.reads_whole


def codes_of(catalogue: CatalogueData, variant: Variant) -> Iterator[Code]:
    for d1 in variant.bores(D1):
        yield from codes_with(catalogue, variant, d1, variant.bores(D2))


def standard_codes(catalogue: CatalogueData, series: str) -> Iterator[Code]:
    for variant in variants(catalogue, series):
        yield from codes_of(catalogue, variant)
