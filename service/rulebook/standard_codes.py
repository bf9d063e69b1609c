"""Lists the standard codes: the tables propose, and the rules decide."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..codes.code import BORE_FIELDS, Bore, Code, Extra, Value
from ..codes.shape import Shape
from .engine.checks import Check
from .judge import judge
from .products import D1, D2, Family, Model
from .rulebook import Rulebook


class Variant(NamedTuple):
    """A model with its type and options: a code that lacks only its bores."""

    shape: Shape
    type: str
    cleanroom: str | None
    family: Family
    model: Model
    extras: tuple[Extra, ...]

    @property
    def series(self) -> str:
        return self.shape.series

    def bores(self, side: int) -> list[Bore]:
        """With every suffix of its hub."""
        return [Bore(mm, suffix.text) for mm in self.model.bores[side] for suffix in self.family.suffixes[side]]

    def lists(self, d1: Bore, d2: Bore) -> bool:
        diameters, letters = self.model.bores, self.family.letters
        return (
            d1.mm in diameters[D1] and d2.mm in diameters[D2] and d1.suffix in letters[D1] and d2.suffix in letters[D2]
        )

    def code(self, d1: Bore, d2: Bore) -> Code:
        shape, model = self.shape, self.model
        return Code(shape, shape.series, model.size, self.type, self.cleanroom, d1, d2, model.rating, self.extras)

    def values(self, field: str) -> Sequence[Value]:
        """Those that one field of its codes can have."""
        if field in BORE_FIELDS:
            return self.bores(BORE_FIELDS.index(field))
        value = self.sample().by_field().get(field)
        return [] if value is None else [value]

    def with_extra(self, extra: Extra) -> "Variant":
        order = [one.name for one in self.shape.extras]
        return self._replace(extras=tuple(sorted([*self.extras, extra], key=lambda one: order.index(one.name))))

    def sample(self) -> Code:
        """One of the codes that the tables propose."""
        return self.code(self.bores(D1)[0], self.bores(D2)[-1])


def variants(rulebook: Rulebook, series: str) -> list[Variant]:
    own = rulebook.series[series]
    return [
        Variant(own.shape, type_, cleanroom, family, model, extras)
        for family in own.families.values()
        for model in family.models
        for type_ in family.types
        for cleanroom in own.cleanrooms_of(family)
        for extras in own.extras_offered
    ]


def codes_with(rulebook: Rulebook, variant: Variant, d1: Bore, second_bores: list[Bore]) -> Iterator[Code]:
    for d2 in second_bores:
        code = variant.code(d1, d2)
        judgement = judge(rulebook, code, may_swap=False)
        if all(error.check.fault for error in judgement.errors):  # a rule that fails says nothing against it
            yield code
        elif any(_ignores_d2(error.check) for error in judgement.errors if not error.check.fault):
            return  # no other d2 would change that rule's mind


def _ignores_d2(check: Check) -> bool:
    """`str(code)` holds d2, although no attribute of `code` does."""
    return check.reads <= {"code", "series", "family", "offer", "withdrawal", "d1"} and "code" not in check.reads_whole


def codes_of(rulebook: Rulebook, variant: Variant) -> Iterator[Code]:
    for d1 in variant.bores(D1):
        yield from codes_with(rulebook, variant, d1, variant.bores(D2))


def standard_codes(rulebook: Rulebook, series: str) -> Iterator[Code]:
    for variant in variants(rulebook, series):
        yield from codes_of(rulebook, variant)
