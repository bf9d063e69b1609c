"""What a wrong code asks for, as far as that can be told."""

from collections.abc import Set
from typing import NamedTuple

from ...codes.code import Code
from ...rulebook.products import D1, D2, Series, Suffix
from ...rulebook.rulebook import Rulebook


class Request(NamedTuple):
    code: Code  # a field that is missing is empty
    series: Series
    letters: tuple[Suffix, Suffix]  # what the letters after d1 and d2 mean
    torque_nm: float | None
    reworded: Set[str] = frozenset()  # the topics on which the line's words overrule the code


def request_of(rulebook: Rulebook, code: Code) -> Request:
    series = rulebook.series[code.series]
    letters = (_meaning(rulebook, series, code.d1.suffix), _meaning(rulebook, series, code.d2.suffix))
    return Request(code, series, letters, _rating_of_size(series, code) if code.torque is None else code.torque)


def _meaning(rulebook: Rulebook, series: Series, letters: str) -> Suffix:
    """Letters that the series lacks were most likely learnt from one that has them."""
    for known in series, *rulebook.series.values():
        if letters in known.suffixes:
            return known.suffixes[letters]
    return Suffix(letters)


def _rating_of_size(series: Series, code: Code) -> float | None:
    """Of several torque suffixes, the highest that takes both bores. Otherwise the lowest rating of the size."""
    own = series.family_of(code.d1.suffix, code.d2.suffix, code.cleanroom)
    families = [own] if own and code.size in own.sizes else series.families.values()
    models = [model for family in families for model in family.sizes.get(code.size, ())]
    pairs = [(code.d1.mm, code.d2.mm), (code.d2.mm, code.d1.mm)]
    fitting = [model for model in models if any(d1 in model.bores[D1] and d2 in model.bores[D2] for d1, d2 in pairs)]
    if ratings := [model.rating for model in fitting if model.rating]:
        return max(ratings)
    of_type = [figures for model in models if (figures := model.figures_for(code.type))]
    of_any_type = (figures for model in models for figures in model.figures.values())
    return min([figures.rated_torque_nm for figures in of_type or of_any_type], default=None)
