"""Finds standard codes near a code that is not one."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice, product

from ..catalogue.products import Family, Model, Series, Suffix
from ..parsing.code import Bore, Code

NEAR_BORES = 3


class Search:
    """Searches one series. `accepts` has the last word on every code."""

    def __init__(self, series: Series, accepts: Callable[[Code], bool]) -> None:
        self._series = series
        self._accepts = accepts

    def readings(self, code: Code) -> list[Code]:
        """The code itself, or guesses at it if it has a suffix that the series lacks."""
        return self._in_a_family(code, product(self._guesses(code.d1), self._guesses(code.d2), [code.cleanroom]))

    def plainer(self, code: Code) -> Iterator[list[Code]]:
        """The code without one of its options, then without two, and so on."""
        cleanrooms = [(0, code.cleanroom), (1, None)] if code.cleanroom else [(0, None)]
        by_loss: dict[int, list[tuple[Bore, Bore, str | None]]] = {}
        for (loss1, d1), (loss2, d2), (loss, cleanroom) in product(
            self._plainer_ends(code.d1), self._plainer_ends(code.d2), cleanrooms
        ):
            by_loss.setdefault(loss1 + loss2 + loss, []).append((d1, d2, cleanroom))
        for loss in sorted(by_loss.keys() - {0}):
            yield self._in_a_family(code, by_loss[loss])

    def same_shafts(self, codes: list[Code], most: int) -> list[Code]:
        """Standard codes with the same bores: in the same size first, then the same torque, then the nearest size."""
        ranked = sorted(
            (_distance(code, model), index, number, model)
            for index, code in enumerate(codes)
            for number, model in enumerate(self._family(code).models)
            if self._takes(model, code)
        )
        if len(codes) > 1:
            ranked.sort(key=lambda entry: (entry[0][0], entry[1]))
        return list(islice((found for _, index, _, model in ranked for found in self._in(model, codes[index])), most))

    def nearest_bores(self, codes: list[Code], most: int, *, any_size: bool) -> list[Code]:
        """Standard codes that change as few bores as possible, by as little as possible."""
        for code in codes:
            family = self._family(code)
            own_size = family.sizes.get(code.size, [])
            if not any_size:
                # The shafts fit some other model, so a changed bore is of use only if it keeps this one.
                own_size = [model for model in own_size if model.rating == code.torque] or own_size
            found = self._nearest(code, own_size, most) if own_size else []
            if any_size:
                found += self._nearest(code, family.models, most)
            if any_size and not found:
                found = self._nearest(code, family.sizes[_nearest_size(code, family)], most)
            if found:
                found.sort(key=lambda entry: entry[0])
                fewest_changes = found[0][0][0]
                if any_size or fewest_changes == 1:
                    return list(dict.fromkeys(near for (changes, _), near in found if changes == fewest_changes))[:most]
        return []

    def _nearest(self, code: Code, models: list[Model], most: int) -> list[tuple[tuple[int, float], Code]]:
        first, second = self._near(code.d1, models, 0), self._near(code.d2, models, 1)
        pairs = sorted(
            (((d1 != code.d1) + (d2 != code.d2), abs(d1.mm - code.d1.mm) + abs(d2.mm - code.d2.mm)), d1, d2)
            for d1 in first
            for d2 in second
        )
        models = sorted(models, key=lambda model: _distance(code, model))
        found: list[tuple[tuple[int, float], Code]] = []
        for cost, d1, d2 in pairs:
            if len(found) == most or (found and cost[0] > found[0][0][0]):
                break
            moved = Code(code.series, code.size, code.type, code.cleanroom, d1, d2, code.torque)
            near = (
                near for model in models if cost[0] and self._takes(model, moved) for near in self._in(model, moved)
            )
            found += [(cost, best) for best in islice(near, 1)]
        return found

    def _near(self, bore: Bore, models: list[Model], place: int) -> list[Bore]:
        listed = set().union(*[model.bores[place] for model in models])
        listed.intersection_update(self._series.suffixes[bore.suffix].tolerance_bores or listed)
        nearest = sorted([(abs(mm - bore.mm), mm) for mm in listed])[:NEAR_BORES]
        return [Bore(mm, bore.suffix) for _, mm in nearest]

    @staticmethod
    def _takes(model: Model, code: Code) -> bool:
        first, second = model.bores
        d1, d2 = code.d1.mm, code.d2.mm
        return (d1 in first and d2 in second) or (d2 in first and d1 in second and model.hubs[0] == model.hubs[1])

    def _in(self, model: Model, code: Code) -> Iterator[Code]:
        """The code's bores in one model, in whichever order the rules accept."""
        types = self._family(code).types
        for type_ in [code.type] if code.type in types else sorted(types, key=lambda t: t[:1] != code.type[:1]):
            for d1, d2 in (code.d1, code.d2), (code.d2, code.d1):
                if d1.mm in model.bores[0] and d2.mm in model.bores[1]:
                    candidate = Code(code.series, model.size, type_, code.cleanroom, d1, d2, model.rating)
                    if self._accepts(candidate):
                        yield candidate
                        break

    def _family(self, code: Code) -> Family:
        family = self._series.family_of(code.d1.suffix, code.d2.suffix, code.cleanroom)
        assert family, "searches start from readings, which all have one"
        return family

    def _in_a_family(self, code: Code, ends: Iterable[tuple[Bore, Bore, str | None]]) -> list[Code]:
        found = []
        for d1, d2, cleanroom in ends:
            for first, second in (d1, d2), (d2, d1):
                if self._series.family_of(first.suffix, second.suffix, cleanroom):
                    found.append(Code(code.series, code.size, code.type, cleanroom, first, second, code.torque))
                    break
        return found

    def _guesses(self, bore: Bore) -> list[Bore]:
        suffixes = self._series.suffixes
        if bore.suffix in suffixes:
            return [bore]
        alike = [text for text in suffixes if text == bore.suffix[::-1] or bore.suffix.startswith(text)]
        plainest_by_hub: dict[str | None, str] = {}
        for suffix in suffixes.values():
            plainest_by_hub.setdefault(suffix.hub, suffix.text)
        return [Bore(bore.mm, text) for text in dict.fromkeys([*reversed(alike), *plainest_by_hub.values()])]

    def _plainer_ends(self, bore: Bore) -> list[tuple[int, Bore]]:
        """The suffixes that differ only by having the plain one's hub, tolerance or keyway, with how many differ."""
        suffixes = self._series.suffixes
        own = _meaning(suffixes[self._guesses(bore)[0].suffix])
        plain = _meaning(next(iter(suffixes.values())))
        found = []
        for suffix in suffixes.values():
            changes = [(new, usual) for new, old, usual in zip(_meaning(suffix), own, plain, strict=True) if new != old]
            if all(new == usual for new, usual in changes):
                found.append((len(changes), Bore(bore.mm, suffix.text)))
        return found


def translate(code: Code, source: Series, target: Series) -> Code | None:
    """The same hubs, tolerances and keyways in another series' letters, if it has them."""
    letters = {_meaning(suffix): suffix.text for suffix in target.suffixes.values()}
    ends = [
        Bore(bore.mm, letters.get(_meaning(source.suffixes.get(bore.suffix) or Suffix("")), ""))
        for bore in (code.d1, code.d2)
    ]
    return code._replace(series=target.name, d1=ends[0], d2=ends[1]) if all(end.suffix for end in ends) else None


def _meaning(suffix: Suffix) -> tuple[str | None, ...]:
    return suffix.hub, suffix.tolerance, suffix.keyway


def _distance(code: Code, model: Model) -> tuple[bool, bool, int, int]:
    """Of two sizes equally near, the larger is the safer."""
    step = int(model.size) - int(code.size or 0)
    return step != 0, model.rating != code.torque, abs(step), -step


def _nearest_size(code: Code, family: Family) -> str:
    return min(family.models, key=lambda model: _distance(code, model)).size
