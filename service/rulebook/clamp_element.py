"""Runs the rules on an SCE clamp element. The formulas and limits are in rules/checks/clamp-elements/."""

from typing import NamedTuple

from ..base.requests.clamp_element import ClampElementRequest
from .engine.program import reported
from .folder.loading import CatalogueData
from .judge import Fault


class _NotGiven:
    """A section that was left out. Rules read each of its fields as None."""

    def __getattr__(self, name: str) -> None:
        return None


class ElementJudgement(NamedTuple):
    faults: list[Fault]
    figures: dict[str, object]


def judge_element(catalogue: CatalogueData, request: ClampElementRequest) -> ElementJudgement:
    program = catalogue.programs.clamp_element
    scope = {name: section or _NotGiven() for name, section in vars(request).items()}
    figures = program.compute(scope)
    scope |= figures
    return ElementJudgement([Fault(check, program, scope) for check in program.run(scope)], reported(figures))
