"""Lists the standard codes: the tables propose, and the rules decide."""

from collections.abc import Iterator
from typing import NamedTuple

from ..catalogue.loading import Catalogue
from ..catalogue.products import Family, Model
from ..judging.judge import gate_of
from ..parsing.code import Bore, Code


class Stem(NamedTuple):
    """A model with its type and cleanroom option: a code that lacks only its bores."""

    series: str
    type: str
    cleanroom: str | None
    family: Family
    model: Model

    def code(self, d1: Bore, d2: Bore) -> Code:
        return Code(self.series, self.model.size, self.type, self.cleanroom, d1, d2, self.model.rating)

    def bores(self, place: int) -> list[Bore]:
        return [Bore(mm, suffix.text) for mm in self.model.bores[place] for suffix in self.family.suffixes[place]]


def stems(catalogue: Catalogue, series: str) -> Iterator[Stem]:
    for family in catalogue.series[series].families.values():
        for model in family.models:
            for type_ in family.types:
                for cleanroom in catalogue.series[series].cleanrooms_of(family):
                    yield Stem(series, type_, cleanroom, family, model)


def codes_with(catalogue: Catalogue, stem: Stem, d1: Bore, second_bores: list[Bore]) -> Iterator[Code]:
    objections = gate_of(catalogue).objections
    for d2 in second_bores:
        code = stem.code(d1, d2)
        against = objections(code)
        if not against:
            yield code
        elif any(check.reads <= {"code", "series", "family", "offer", "d1"} for check in against):
            return  # no other d2 would change that rule's mind


def standard_codes(catalogue: Catalogue, series: str) -> Iterator[Code]:
    for stem in stems(catalogue, series):
        second_bores = stem.bores(1)
        for d1 in stem.bores(0):
            yield from codes_with(catalogue, stem, d1, second_bores)
