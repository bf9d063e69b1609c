"""Proposes codes for someone who was mistaken about the catalogue: its order, torques, sizes, options or bores."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby, product
from typing import NamedTuple

from ...codes.code import Bore, Code, Extra
from ...codes.reader import value_of
from ...rulebook.engine.functions import neighbours
from ...rulebook.products import D1, D2, Diameters, Family, Model, Series, Suffix
from ...rulebook.rulebook import Rulebook
from .ranking import Candidate, Kind
from .request import Request

# A bore further off than this share of the diameter asked for is far-fetched.
_NEAR_BORE = 0.2
_TAPER_OR_FLANGE_LOSS = 3  # more than a tolerance and a keyway together


class _Letters(NamedTuple):
    """One way to write an end in a series, and what it gives up."""

    text: str
    options_lost: int
    hub_changed: bool


class _Build(NamedTuple):
    """One way to make the two ends and the cleanroom option in a series. It still lacks a size."""

    options_lost: int
    hubs_changed: int
    series: Series
    family: Family
    cleanroom: str | None
    letters: tuple[str, str]
    ends_swapped: bool


def same_shafts(asked: Request, *, any_type: bool = False) -> list[Candidate]:
    """The same hubs and options, in every size and torque that lists the two bores."""
    return _in_every_size(asked, _exact_builds(asked, asked.series), Kind.SAME_SHAFTS, any_type)


def successor(rulebook: Rulebook, asked: Request) -> list[Candidate]:
    """The same shafts in the model that replaces a withdrawn one."""
    withdrawal = rulebook.index.facts(asked.code).withdrawal if asked.series.withdrawals else None
    if not (withdrawal and withdrawal.successor):
        return []
    series, size, type_ = withdrawal.successor
    builds = [build for build in _builds(asked, rulebook.series[series]) if not build.options_lost]
    found = _in_every_size(asked, builds, Kind.SUCCESSOR, any_type=type_ is not None)
    least_changed = min((one.hubs_changed for one in found if one.code.size == size), default=0)
    return [
        one
        for one in found
        if (one.code.size, one.hubs_changed) == (size, least_changed) and type_ in (None, one.code.type)
    ]


def other_hubs(asked: Request, *, any_type: bool = False) -> list[Candidate]:
    builds = [build for build in _builds(asked, asked.series) if build.hubs_changed and not build.options_lost]
    return _in_every_size(asked, builds, Kind.SAME_SHAFTS, any_type)


def other_extras(asked: Request) -> list[Candidate]:
    """The size as asked: in another type that may take its extra fields, or else without one of them."""
    code, extras = asked.code, asked.code.extra_fields
    fewer = [
        asked._replace(code=code._replace(extra_fields=tuple(one for one in extras if one != lost))) for lost in extras
    ]
    without_one = [one._replace(kind=Kind.OPTION_LEFT_OUT) for request in fewer for one in same_shafts(request)]
    return [one for one in same_shafts(asked, any_type=True) + without_one if one.code.size == code.size]


def fewer_options(asked: Request) -> Iterator[list[Candidate]]:
    """Without one option, then without two, and so on."""
    for builds in _by_loss(asked):
        if builds[0].options_lost:
            yield _in_every_size(asked, builds, Kind.OPTION_LEFT_OUT, any_type=False)


def other_series(rulebook: Rulebook, asked: Request, *, any_type: bool = False) -> list[Candidate]:
    others = [series for series in rulebook.series.values() if series is not asked.series]
    builds = [build for series in others for build in _exact_builds(asked, series)]
    return _in_every_size(asked, builds, Kind.OTHER_SERIES, any_type)


def near_bores(asked: Request) -> list[Candidate]:
    """The size as asked, with one bore moved to a standard one close by."""
    return [
        candidate
        for build in _exact_builds(asked, asked.series)
        for model in build.family.sizes.get(asked.code.size, ())
        for candidate in _with_moved_bores(asked, build, model)
        if candidate.bores_changed == 1 and candidate.bore_change <= _NEAR_BORE
    ]


def any_bores(asked: Request) -> Iterator[list[Candidate]]:
    """The last resort: in the size as asked before any other, and with all options before fewer."""
    for builds in _by_loss(asked):
        models = [(build, model) for build in builds for model in build.family.models]
        for own_size in True, False:
            chosen = [(build, model) for build, model in models if (model.size == asked.code.size) == own_size]
            yield [candidate for build, model in chosen for candidate in _with_moved_bores(asked, build, model)]


def _in_every_size(asked: Request, builds: Iterable[_Build], kind: Kind, any_type: bool) -> list[Candidate]:
    found = []
    for build in builds:
        for first, second in _orders(build.family, *_bores(asked, build)):
            for model in _models_that_take(build.family, first.mm, second.mm):
                types = build.family.types if any_type else _types(asked, build)
                for code in _codes(asked, build, model, types, first, second):
                    found.append(Candidate(code, kind, build.options_lost, build.hubs_changed))
    return found


@lru_cache(maxsize=8192)
def _models_that_take(family: Family, d1_mm: float, d2_mm: float) -> list[Model]:
    return [model for model in family.models if d1_mm in model.bores[D1] and d2_mm in model.bores[D2]]


def _with_moved_bores(asked: Request, build: _Build, model: Model) -> Iterator[Candidate]:
    d1, d2 = _bores(asked, build)
    types = _types(asked, build)
    for wanted1, wanted2 in [(d1, d2), (d2, d1)] if build.family.has_like_hubs else [(d1, d2)]:
        choices1 = _bores_beside(wanted1, model.bores[D1], build.series)
        choices2 = _bores_beside(wanted2, model.bores[D2], build.series)
        for first, second in product(choices1, choices2):
            changed = [first != wanted1, second != wanted2].count(True)
            if changed and (first, second) in _orders(build.family, first, second):
                change = _share_moved(wanted1, first) + _share_moved(wanted2, second)
                for code in _codes(asked, build, model, types, first, second):
                    yield Candidate(
                        code,
                        Kind.OTHER_BORE,
                        options_lost=build.options_lost,
                        bores_changed=changed,
                        bore_change=change,
                    )


@lru_cache(maxsize=8192)
def _bores_beside(bore: Bore, listed: Diameters, series: Series) -> list[Bore]:
    only = series.suffixes[bore.suffix].tolerance_bores
    made = [mm for mm in listed if mm in only] if only else listed
    itself = [bore] if bore.mm in made else []
    return itself + [Bore(mm, bore.suffix) for mm in neighbours(made, bore.mm)]


def _share_moved(wanted: Bore, offered: Bore) -> float:
    return abs(wanted.mm - offered.mm) / max(wanted.mm, offered.mm)


def _bores(asked: Request, build: _Build) -> tuple[Bore, Bore]:
    code = asked.code.swapped() if build.ends_swapped else asked.code
    return Bore(code.d1.mm, build.letters[D1]), Bore(code.d2.mm, build.letters[D2])


def _orders(family: Family, d1: Bore, d2: Bore) -> list[tuple[Bore, Bore]]:
    """Of two equal diameters, the rules choose the order."""
    if not family.has_like_hubs or d1 == d2 or d1.mm < d2.mm:
        return [(d1, d2)]
    return [(d1, d2), (d2, d1)] if d1.mm == d2.mm else [(d2, d1)]


def _types(asked: Request, build: _Build) -> list[str]:
    """The type asked for, or else those that start like it, or else all."""
    made, wanted = build.family.types, asked.code.type
    return [wanted] if wanted in made else [name for name in made if name[:1] == wanted[:1]] or made


def _codes(asked: Request, build: _Build, model: Model, types: list[str], d1: Bore, d2: Bore) -> list[Code]:
    series = build.series
    return [
        Code(series.shape, series.name, model.size, name, build.cleanroom, d1, d2, model.rating, extras)
        for extras in (_extras_for(series, asked.code.extra_fields) if series.shape.extras else [()])
        for name in types
    ]


@lru_cache(maxsize=512)
def _extras_for(series: Series, wanted: tuple[Extra, ...]) -> list[tuple[Extra, ...]]:
    """Those that the series has are kept. A field that it needs and the request lacks is tried in each value."""
    fields = series.shape.fields
    kept = {one.name: one for one in wanted if one.name in fields and value_of(fields[one.name], one.text) == one}
    fitting = [
        offered
        for offered in series.extras_offered
        if all(one in offered or fields[one.name].is_open for one in kept.values())
    ]
    plainest = [offered for offered in fitting if len(offered) == len(fitting[0])]
    by_name = [kept | {one.name: one for one in offered} for offered in plainest]
    return [tuple(extras[one.name] for one in series.shape.extras if one.name in extras) for extras in by_name]


def _exact_builds(asked: Request, series: Series) -> list[_Build]:
    return [build for build in _builds(asked, series) if not (build.options_lost or build.hubs_changed)]


def _by_loss(asked: Request) -> Iterator[list[_Build]]:
    for _, builds in groupby(_builds(asked, asked.series), lambda build: (build.options_lost, build.hubs_changed)):
        yield list(builds)


def _builds(asked: Request, series: Series) -> list[_Build]:
    return _builds_for(series, asked.letters, asked.code.cleanroom)


@lru_cache(maxsize=512)
def _builds_for(series: Series, letters: tuple[Suffix, Suffix], cleanroom: str | None) -> list[_Build]:
    """Those that give up the least come first."""
    kept = [cleanroom] if cleanroom in series.cleanrooms else list(series.cleanrooms) if cleanroom else []
    builds = []
    options: list[str | None] = [*kept, None]
    for first, second, option in product(_letters_for(series, letters[D1]), _letters_for(series, letters[D2]), options):
        straight = series.family_of(first.text, second.text, option)
        if family := straight or series.family_of(second.text, first.text, option):
            builds.append(
                _Build(
                    options_lost=first.options_lost + second.options_lost + (1 if cleanroom and not option else 0),
                    hubs_changed=[first.hub_changed, second.hub_changed].count(True),
                    series=series,
                    family=family,
                    cleanroom=option,
                    letters=(first.text, second.text) if straight else (second.text, first.text),
                    ends_swapped=not straight,
                )
            )
    return sorted(builds, key=lambda build: (build.options_lost, build.hubs_changed))


def _letters_for(series: Series, wanted: Suffix) -> Iterator[_Letters]:
    usual_hub = next(iter(series.suffixes.values())).hub
    for suffix in series.suffixes.values():
        plain = series.plain_suffix(suffix.hub)
        if wanted.hub is None:
            if suffix is plain:
                yield _Letters(suffix.text, options_lost=0, hub_changed=suffix.hub != usual_hub)
        elif wanted.taper_or_flange or suffix.taper_or_flange:
            if suffix is plain:
                yield _Letters(suffix.text, 0 if suffix.hub == wanted.hub else _TAPER_OR_FLANGE_LOSS, hub_changed=False)
        elif suffix.tolerance in (wanted.tolerance, plain.tolerance) and suffix.keyway in (wanted.keyway, None):
            lost = [suffix.tolerance != wanted.tolerance, suffix.keyway != wanted.keyway].count(True)
            yield _Letters(suffix.text, lost, hub_changed=suffix.hub != wanted.hub)
