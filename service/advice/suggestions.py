"""What to order instead, best first."""

from collections.abc import Callable, Iterable

from ..catalogue.loading import Catalogue
from ..judging.judge import PLAIN, Judgement, Request, gate_of, judge
from ..language import Lang
from ..parsing.code import Code
from ..results import Suggestion
from . import slips
from .reasons import ONE_BORE, RETYPED, reason
from .search import Search, translate

MOST = 5
MOST_OF_A_KIND = 3

Accepts = Callable[[Code], bool]


def suggest(catalogue: Catalogue, code: Code, judgement: Judgement, request: Request, lang: Lang) -> list[Suggestion]:
    return [
        Suggestion(str(found), found == judgement.code, reason(code, found, lang))
        for found in _alternatives(catalogue, judgement, request)
    ]


def suggest_for_text(catalogue: Catalogue, typed: str, request: Request, lang: Lang) -> list[Suggestion]:
    """For text that does not parse. What it names is a guess, so no suggestion is the same part."""
    guesses = [guess for guess in slips.guesses(typed) if guess.code.series in catalogue.series]
    if not guesses:
        return []
    standard = _standard(catalogue)
    code, one_bore = next(
        (one for one in guesses if _is_whole(catalogue, one.code) and standard(one.code)), guesses[-1]
    )
    suggestions = []
    for found in _alternatives(catalogue, judge(catalogue, code, request), request):
        opening = ONE_BORE if one_bore else RETYPED if found in (code, code.swapped()) else None
        suggestions.append(Suggestion(str(found), False, reason(code, found, lang, opening)))
    return suggestions


def _is_whole(catalogue: Catalogue, code: Code) -> bool:
    """Rules take it for granted that a code has a torque suffix exactly if its series does; a guess may not."""
    family = next(iter(catalogue.series[code.series].families.values()), None)
    return family is not None and (family.models[0].rating is None) == (code.torque is None)


def _standard(catalogue: Catalogue) -> Accepts:
    objections = gate_of(catalogue).objections
    return lambda code: not objections(code)


def _alternatives(catalogue: Catalogue, judgement: Judgement, request: Request) -> list[Code]:
    code, standard = judgement.code, _standard(catalogue)

    def suits(candidate: Code) -> bool:
        return not judge(catalogue, candidate, request).errors

    mends = {fault.check.mend for fault in judgement.errors}
    if (request != PLAIN or mends <= {"swap"}) and _is_whole(catalogue, code) and standard(code):
        # The code exists, if only in the other order. Should it not suit the request, only its shafts are kept.
        search = Search(catalogue.series[code.series], suits)
        others = [] if request == PLAIN or suits(code) else search.same_shafts([code], MOST - 1)
        return others if judgement.part and judgement.errors else [code, *others]
    found = _search(catalogue, code, mends, suits) if request != PLAIN else []
    return found or _search(catalogue, code, mends, standard)


def _search(catalogue: Catalogue, code: Code, mends: set[str | None], accepts: Accepts) -> list[Code]:
    """`mends` holds what the broken rules say is at fault: a bore, or an option."""
    series = catalogue.series[code.series]
    search = Search(series, accepts)
    found = _in_the_series_meant(catalogue, code, accepts) if code.type not in series.types else []
    if code.cleanroom and series.cleanrooms and code.cleanroom not in series.cleanrooms:
        readings = [one for name in series.cleanrooms for one in search.readings(code._replace(cleanroom=name))]
    else:
        readings = search.readings(code)

    found += search.same_shafts(readings, MOST_OF_A_KIND if "bore" in mends else MOST)
    same_shafts = bool(found)
    if "option" in mends and len(found) < MOST:
        found += _first(search.same_shafts(codes, 1) for codes in search.plainer(code))
        if not same_shafts:
            found += _in_other_series(catalogue, code, accepts)
    if "bore" in mends or not same_shafts:
        found += search.nearest_bores(readings, MOST_OF_A_KIND, any_size=not same_shafts)
    found = (
        found
        or _first(search.same_shafts(codes, MOST_OF_A_KIND) for codes in search.plainer(code))
        or _first(search.nearest_bores(codes, MOST_OF_A_KIND, any_size=True) for codes in search.plainer(code))
    )
    return list(dict.fromkeys(found))[:MOST]


def _first(attempts: Iterable[list[Code]]) -> list[Code]:
    return next(filter(None, attempts), [])


def _in_the_series_meant(catalogue: Catalogue, code: Code, accepts: Accepts) -> list[Code]:
    """A type that belongs to another series suggests that the series is the slip."""
    others = (code._replace(series=name) for name, series in catalogue.series.items() if code.type in series.types)
    return [other for other in others if _is_whole(catalogue, other) and accepts(other)]


def _in_other_series(catalogue: Catalogue, code: Code, accepts: Accepts) -> list[Code]:
    source = catalogue.series[code.series]
    for target in catalogue.series.values():
        if target is not source and (translated := translate(code, source, target)):
            search = Search(target, accepts)
            if found := search.same_shafts(search.readings(translated), 1):
                return found
    return []
