"""Puts a user's formula before the built-in ones of its name, together with all that it reads."""

from collections.abc import Sequence
from typing import NamedTuple

from .declarations import Formula
from .expressions import blaming, names_read


class Ordered(NamedTuple):
    formulas: list[Formula]
    warnings: list[str]


def in_running_order(built_in: Sequence[Formula], own: Sequence[Formula]) -> Ordered:
    taken = {formula.name for formula in built_in}
    order = [*built_in, *(formula for formula in own if formula.name not in taken)]
    warnings = []
    for formula in (one for one in own if one.name in taken):
        at = next(at for at, one in enumerate(order) if one.name == formula.name and one in built_in)
        needed = _needs(formula, order[at:])
        if formula.name in needed:
            order.append(formula)
            warnings.append(
                f"{formula.where}: it reads the built-in `{formula.name}`, directly or through other formulas, "
                "so it cannot come before it, and counts only where that gives no value. Write the whole calculation"
            )
        else:
            later = order[at:]
            order[at:] = [
                *(one for one in later if one.name in needed),
                formula,
                *(one for one in later if one.name not in needed),
            ]
    return Ordered(order, warnings)


def _needs(formula: Formula, among: Sequence[Formula]) -> set[str]:
    needed: set[str] = set()
    pending = [formula]
    while pending:
        one = pending.pop()
        with blaming(one.where):
            new = (names_read(one.when or "True") | names_read(one.value)) - needed
        needed |= new
        pending += [other for other in among if other.name in new]
    return needed
