"""Tells standard codes from others by the same rules as `judge`, but quickly, as it explains nothing."""

from functools import lru_cache

from ..codes.code import Code
from .engine.checks import Check
from .folder.loading import CatalogueData
from .judge import NO_REQUIREMENTS, judge, part_scope, refuses_anyone


class Screening:
    def __init__(self, catalogue: CatalogueData) -> None:
        self._catalogue = catalogue
        self._facts = catalogue.index.facts
        self._run = catalogue.programs.code.run
        self._part_rules_matter = any(map(refuses_anyone, catalogue.programs.part.checks))

    def objections(self, code: Code) -> list[Check]:
        errors = [check for check in self._run(vars(self._facts(code))) if check.rule.verdict != "notice"]
        if self._part_rules_matter and not errors:
            return [fault.check for fault in judge(self._catalogue, code).errors]
        return errors

    def permissible_torque(self, code: Code) -> float | None:
        """None unless the code is standard."""
        if self._part_rules_matter:
            part = judge(self._catalogue, code).part
            return part.permissible_torque_nm if part else None
        facts = self._facts(code)
        if not facts.model or any(check.rule.verdict != "notice" for check in self._run(vars(facts))):
            return None
        found = part_scope(self._catalogue, facts, facts.model, NO_REQUIREMENTS, standard=True)
        if found is None:
            return None
        scope, _ = found
        torque: float = scope["permissible_torque_nm"]
        return torque


@lru_cache(maxsize=4)
def screening_of(catalogue: CatalogueData) -> Screening:
    return Screening(catalogue)
