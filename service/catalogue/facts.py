"""What the tables say about one code. These are facts for the rules to judge; nothing is judged here."""

from dataclasses import dataclass, replace

from ..base.language import Text
from ..engine.program import Scope
from ..parsing.code import Bore, Code
from .products import Bores, Model, Series, Suffix


@dataclass(slots=True)
class End:
    """One end of the coupling. The second group of facts is empty unless the size exists for these hubs."""

    name: str
    bore: float
    suffix: str
    hub: str | None
    hub_label: Text | None
    fitting: bool
    tolerance: str | None
    tolerance_bores: Bores | None
    keyway: str | None
    rank: int | None

    bores: Bores = ()
    min_bore: float | None = None
    max_bore: float | None = None
    unconfirmed_bores: Bores = ()
    ratings: tuple[int, ...] = ()
    torque_limit_nm: float | None = None
    small_hub: bool = False


def _end(place: int, bore: Bore, series: Series) -> End:
    meaning = series.suffixes.get(bore.suffix) or Suffix(bore.suffix)
    return End(
        ("d1", "d2")[place],
        bore.mm,
        bore.suffix,
        meaning.hub,
        meaning.hub_label,
        meaning.fitting,
        meaning.tolerance,
        meaning.tolerance_bores,
        meaning.keyway,
        meaning.rank,
    )


class Offer:
    """What one size offers once d1 and the torque suffix have narrowed down its models."""

    def __init__(self, of_size: list[Model], for_d1: list[Model], chosen: list[Model], fitting: bool) -> None:
        self.model = chosen[0] if len(chosen) == 1 else None
        self.ratings = _ratings(for_d1)
        self._for_d1 = for_d1
        self._unconfirmed = (tuple(bore for model in chosen for bore in model.unconfirmed_d1), ())
        self._bores = (_bores(chosen, 0), _bores(of_size if fitting else chosen, 1))
        # Any d1 of the size is in range: one that belongs to another rating is a fault of the torque suffix.
        d1_range = (min(model.min_d1 for model in of_size), max(model.max_d1 for model in of_size))
        self._ranges = (d1_range, (self._bores[1][0], self._bores[1][-1]))
        reach = (*d1_range, *_bores(of_size, 1))
        self.min_bore, self.max_bore = min(reach), max(reach)
        self._listed_ends: tuple[dict[Bore, End], dict[Bore, End]] = ({}, {})

    def end(self, place: int, bore: Bore, series: Series) -> End:
        end = self._listed_ends[place].get(bore)
        if end is None:
            end = _end(place, bore, series)
            end.bores = self._bores[place]
            end.min_bore, end.max_bore = self._ranges[place]
            end.unconfirmed_bores = self._unconfirmed[place]
            end.ratings = _ratings([model for model in self._for_d1 if bore.mm in model.bores[place]])
            if self.model:
                figures = self.model.hub_figures(place, bore.mm)
                end.torque_limit_nm, end.small_hub = figures.get("torque_limit_nm"), figures.get("small_hub", False)
            if bore.mm in end.bores:
                self._listed_ends[place][bore] = end
        return end


def _bores(models: list[Model], place: int) -> Bores:
    return tuple(sorted({bore for model in models for bore in model.bores[place]}))


def _ratings(models: list[Model]) -> tuple[int, ...]:
    return tuple(sorted({model.rating for model in models if model.rating is not None}))


class Index:
    """Finds a code's place in the tables. What it keeps is bounded by their size, whatever is asked."""

    def __init__(self, series: dict[str, Series]) -> None:
        self._series = series
        self._offers: dict[tuple[Model | None, ...], Offer] = {}

    def facts(self, code: Code, *, swapped: bool = False) -> Scope:
        """With `swapped`, each end is named after the place where the user typed it."""
        series = self._series[code.series]
        family = series.family_of(code.d1.suffix, code.d2.suffix, code.cleanroom)
        offer = None
        if family and code.size in family.sizes:
            offer = self._offer(code, family.sizes[code.size], family.suffixes[1][0].fitting)
            d1, d2 = offer.end(0, code.d1, series), offer.end(1, code.d2, series)
        else:
            d1, d2 = _end(0, code.d1, series), _end(1, code.d2, series)
        if swapped:
            d1, d2 = replace(d1, name="d2"), replace(d2, name="d1")
        return {"code": code, "series": series, "family": family, "offer": offer, "d1": d1, "d2": d2}

    def _offer(self, code: Code, of_size: list[Model], fitting: bool) -> Offer:
        """Each field narrows the models only if it matches some, so that a wrong one does not condemn the others."""
        for_d1 = chosen = of_size
        if len(of_size) > 1:
            if fitting:
                for_d1 = [model for model in of_size if code.d2.mm in model.bores[1]] or of_size
            d1, torque = code.d1.mm, code.torque
            for_d1 = [model for model in for_d1 if model.min_d1 <= d1 <= model.max_d1] or for_d1
            chosen = [model for model in for_d1 if model.rating == torque] or for_d1
        key = (*for_d1, None, *chosen)
        offer = self._offers.get(key)
        if offer is None:
            offer = self._offers[key] = Offer(of_size, for_d1, chosen, fitting)
        return offer
