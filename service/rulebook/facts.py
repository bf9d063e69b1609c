"""What the tables say about one code. These are facts for the rules to judge; nothing is judged here."""

from dataclasses import dataclass, field, replace

from ..base.language import Text
from ..codes.code import Bore, Code
from .items import Items
from .own_rows import OwnRecord
from .products import D1, D2, Diameters, Family, Model, Series, Suffix, Withdrawal


@dataclass(slots=True, kw_only=True)
class End:
    """One end of the coupling. The second group of facts is empty unless the size exists for these hubs."""

    name: str
    bore: float
    suffix: str
    hub: str | None
    hub_label: Text | None
    taper_or_flange: bool
    fitting: bool  # the same, under the name that released rule files read
    tolerance: str | None
    tolerance_bores: Diameters | None
    keyway: str | None
    rank: int | None

    bores: Diameters = ()
    min_bore: float | None = None
    max_bore: float | None = None
    unconfirmed_bores: Diameters = ()
    ratings: tuple[int, ...] = ()
    torque_limit_nm: float | None = None
    small_hub: bool = False


def _end(side: int, bore: Bore, series: Series) -> End:
    meaning = series.suffixes.get(bore.suffix) or Suffix(bore.suffix)
    return End(
        name="d1" if side == D1 else "d2",
        bore=bore.mm,
        suffix=bore.suffix,
        hub=meaning.hub,
        hub_label=meaning.hub_label,
        taper_or_flange=meaning.taper_or_flange,
        fitting=meaning.taper_or_flange,
        tolerance=meaning.tolerance,
        tolerance_bores=meaning.tolerance_bores,
        keyway=meaning.keyway,
        rank=meaning.rank,
    )


class ModelsInQuestion:
    """The models of one size that d1 and the torque suffix leave. Rules read this as `offer`."""

    def __init__(self, *, of_size: list[Model], for_d1: list[Model], chosen: list[Model], d2_is_named: bool) -> None:
        self.model = chosen[0] if len(chosen) == 1 else None
        self.ratings = _ratings(for_d1)
        self._for_d1 = for_d1
        self._unconfirmed_d1 = tuple(bore for model in chosen for bore in model.unconfirmed_d1)
        d2_bores = _bores(of_size if d2_is_named else chosen, D2)
        self._bores = (_bores(chosen, D1), d2_bores)
        # Any d1 of the size is in range: one that belongs to another rating is a fault of the torque suffix.
        d1_range = (min(model.min_d1 for model in of_size), max(model.max_d1 for model in of_size))
        self._ranges = (d1_range, (min(d2_bores), max(d2_bores)))
        reach = (*d1_range, *_bores(of_size, D2))
        self.min_bore, self.max_bore = min(reach), max(reach)
        self._listed_ends: tuple[dict[Bore, End], dict[Bore, End]] = ({}, {})

    def end(self, side: int, bore: Bore, series: Series) -> End:
        end = self._listed_ends[side].get(bore)
        if end is None:
            end = _end(side, bore, series)
            end.bores = self._bores[side]
            end.min_bore, end.max_bore = self._ranges[side]
            end.unconfirmed_bores = self._unconfirmed_d1 if side == D1 else ()
            end.ratings = _ratings([model for model in self._for_d1 if bore.mm in model.bores[side]])
            if self.model:
                figures = self.model.hub_figures(side, bore.mm)
                end.torque_limit_nm, end.small_hub = figures.torque_limit_nm, figures.small_hub
            if bore.mm in end.bores:
                self._listed_ends[side][bore] = end
        return end


def _bores(models: list[Model], side: int) -> Diameters:
    return tuple(sorted({bore for model in models for bore in model.bores[side]}))


def _ratings(models: list[Model]) -> tuple[int, ...]:
    return tuple(sorted({model.rating for model in models if model.rating is not None}))


@dataclass
class Facts:
    """Its attributes are the names that rules about a code read."""

    code: Code
    series: Series
    family: Family | None
    offer: ModelsInQuestion | None
    withdrawal: Withdrawal | None
    d1: End
    d2: End
    item: OwnRecord | None = field(init=False)  # set only with an `items` table: older rules may use the name

    @property
    def model(self) -> Model | None:
        return self.offer.model if self.offer else None


def _withdrawal(series: Series, family: Family | None, code: Code) -> Withdrawal | None:
    keys = {"family": family.name if family else None, "size": code.size, "type": code.type, "rating": code.torque}
    return next((withdrawal for withdrawal in series.withdrawals if withdrawal.row.applies(keys)), None)


class Index:
    """Finds a code's side in the tables. What it keeps is bounded by their size, whatever is asked."""

    def __init__(self, series: dict[str, Series], items: Items | None) -> None:
        self._series, self._items = series, items
        self._known: dict[tuple[Model | None, ...], ModelsInQuestion] = {}

    def facts(self, code: Code, *, swapped: bool = False) -> Facts:
        """With `swapped`, each end is named after the side on which the user typed it."""
        series = self._series[code.series]
        family = series.family_of(code.d1.suffix, code.d2.suffix, code.cleanroom)
        models = None
        if family and code.size in family.sizes:
            models = self._narrow(code, family)
            d1, d2 = models.end(D1, code.d1, series), models.end(D2, code.d2, series)
        else:
            d1, d2 = _end(D1, code.d1, series), _end(D2, code.d2, series)
        if swapped:
            d1, d2 = replace(d1, name="d2"), replace(d2, name="d1")
        withdrawal = _withdrawal(series, family, code) if series.withdrawals else None
        facts = Facts(code, series, family, models, withdrawal, d1, d2)
        if self._items:
            facts.item = self._items.get(str(code))
        return facts

    def _narrow(self, code: Code, family: Family) -> ModelsInQuestion:
        """Each field narrows the models only if it matches some, so that a wrong one does not condemn the others."""
        for_d1 = chosen = of_size = family.sizes[code.size]
        d2_is_named = family.plain_suffix(D2).taper_or_flange
        if len(of_size) > 1:
            if d2_is_named:
                for_d1 = [model for model in of_size if code.d2.mm in model.bores[D2]] or of_size
            d1, torque = code.d1.mm, code.torque
            for_d1 = [model for model in for_d1 if model.min_d1 <= d1 <= model.max_d1] or for_d1
            chosen = [model for model in for_d1 if model.rating == torque] or for_d1
        key = (*for_d1, None, *chosen)
        models = self._known.get(key)
        if models is None:
            models = ModelsInQuestion(of_size=of_size, for_d1=for_d1, chosen=chosen, d2_is_named=d2_is_named)
            self._known[key] = models
        return models
