"""Lets the rules keep the candidates that are standard, and notes how each meets the caller's requirements."""

from collections.abc import Iterable

from ...codes.code import Code
from ...rulebook.folder.loading import CatalogueData
from ...rulebook.judge import NO_REQUIREMENTS, Requirements, judge
from ...rulebook.screening import screening_of
from .ranking import Candidate, Standard


class CandidateFilter:
    def __init__(self, catalogue: CatalogueData, requirements: Requirements) -> None:
        self._catalogue = catalogue
        self._requirements = requirements
        self._torque_of = screening_of(catalogue).permissible_torque
        self._judged: dict[Code, Standard | None] = {}

    def keep(self, candidates: Iterable[Candidate]) -> list[Standard]:
        kept = []
        for candidate in candidates:
            if candidate.code not in self._judged:
                self._judged[candidate.code] = self._judge(candidate)
            if found := self._judged[candidate.code]:
                kept.append(found if found.candidate is candidate else found._replace(candidate=candidate))
        return kept

    def keep_first(self, attempts: Iterable[list[Candidate]]) -> list[Standard]:
        """Of the first attempt that has a standard code."""
        return next(filter(None, map(self.keep, attempts)), [])

    def _judge(self, candidate: Candidate) -> Standard | None:
        torque = self._torque_of(candidate.code)
        if torque is None:
            return None
        if self._requirements == NO_REQUIREMENTS:
            return Standard(candidate, torque)
        judgement = judge(self._catalogue, candidate.code, self._requirements)
        about_duty = [fault.program is self._catalogue.programs.duty for fault in judgement.errors]
        return Standard(
            candidate,
            torque,
            fails_duty=any(about_duty),
            wrong_centre_nut=not all(about_duty),
            unchecked=tuple((judgement.duty or {}).get("unused") or ()),
        )
