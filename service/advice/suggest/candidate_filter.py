"""Lets the rules keep the candidates that are standard, and notes how each meets the caller's requirements."""

from collections.abc import Iterable

from ...base.requests.context import Context
from ...codes.code import Code
from ...rulebook.judge import judge
from ...rulebook.rulebook import Rulebook
from .ranking import Candidate, Standard


class CandidateFilter:
    def __init__(self, rulebook: Rulebook, context: Context) -> None:
        self._rulebook = rulebook
        self._context = context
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
        judgement = judge(self._rulebook, candidate.code, self._context, may_swap=False)
        if judgement.part is None:
            return None
        about_duty = [fault.program is self._rulebook.programs.duty for fault in judgement.errors]
        return Standard(
            candidate,
            judgement.part.permissible_torque_nm,
            fails_duty=any(about_duty),
            wrong_centre_nut=not all(about_duty),
            unchecked=tuple((judgement.duty or {}).get("unused") or ()),
        )
