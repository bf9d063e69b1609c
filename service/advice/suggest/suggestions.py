"""What to order instead, in three steps: propose candidates, let the rules keep the standard ones, rank them."""

from collections.abc import Collection, Sequence, Set

from ...base.language import joined
from ...base.requests.context import Context
from ...base.results import Caution, Suggestion
from ...codes.cleaning import Span
from ...codes.code import Code
from ...codes.keystrokes import Typo
from ...rulebook.confidential import confidential_of
from ...rulebook.judge import Failure, Judgement
from ...rulebook.rulebook import Rulebook
from ...rulebook.typos import likely_typos_in
from . import mistakes, reasons
from .candidate_filter import CandidateFilter
from .cautions import cautions, duty_cautions
from .ranking import MOST, Candidate, Kind, Standard, rank
from .request import Request, request_of

_MOST_WITH_SAME_PART = 3


class Advisor:
    """For one wrong code."""

    def __init__(self, rulebook: Rulebook, context: Context, span: Span) -> None:
        """`span` is the part of the typed text that a suggestion replaces."""
        self.rulebook, self.lang, self.span = rulebook, context.lang, span
        self._any_type = context.duty is not None
        candidate_filter = CandidateFilter(rulebook, context)
        self.keep, self._keep_first = candidate_filter.keep, candidate_filter.keep_first

    def suggest(self, code: Code, judgement: Judgement) -> list[Suggestion]:
        """For a code that parses."""
        asked = request_of(self.rulebook, judgement.code)
        typos = likely_typos_in(self.rulebook, code) if _may_be_a_typo(judgement) else {}
        named = self._named_by_rules(judgement.errors + judgement.notices, code)
        ranked = rank(named + self._proposed(code, judgement, asked, typos), asked, typos, shafts_first=True)
        if ranked and ranked[0].code == judgement.code:
            ranked = ranked[:_MOST_WITH_SAME_PART]
        return [self._instead_of(code, one, asked) for one in ranked]

    def _proposed(self, typed: Code, judgement: Judgement, asked: Request, typos: dict[Code, Typo]) -> list[Standard]:
        if not judgement.errors:
            return []
        if judgement.part:  # it exists, but does not meet the requirements
            failed = {fault.field.removeprefix("duty.") for fault in judgement.errors}
            return [one for one in self._suitable_for_same_shafts(asked) if failed.isdisjoint(one.unchecked)]
        mistyped = self.keep(as_candidates(typos, likely=True))
        if judgement.code != typed and (swapped := self.keep([Candidate(judgement.code, Kind.AS_READ)])):
            return swapped + mistyped + self.suitable_instead_of(swapped[0])
        at_fault = {fault.check.rule.mend for fault in judgement.errors}
        return mistyped + self.for_mistakes(asked, at_fault) or self.last_resort(asked)

    def _instead_of(self, typed: Code, found: Standard, asked: Request) -> Suggestion:
        changes = reasons.field_changes(self.rulebook.parser, typed, found.code, self.lang)
        if found.code == asked.code:
            return self.in_words(found, changes, duty_cautions(found, self.lang), same_part=True)
        return self.in_words(found, changes, cautions(self.rulebook, found, asked, typed.series, self.lang))

    def named_by(self, failures: list[Failure], code: Code) -> list[Suggestion]:
        """What rules about the line name in `instead`."""
        return [self.as_other_part(one, code) for one in self._named_by_rules(failures, code)]

    def as_other_part(self, found: Standard, code: Code, reworded: Set[str] = frozenset()) -> Suggestion:
        return self._instead_of(code, found, request_of(self.rulebook, code)._replace(reworded=reworded))

    def as_described(self, found: Standard) -> Suggestion:
        return self.in_words(found, [reasons.DESCRIBED.to(self.lang)], duty_cautions(found, self.lang))

    def _named_by_rules(self, failures: list[Failure], code: Code) -> list[Standard]:
        is_hidden = confidential_of(self.rulebook).hides_instead
        faults = (fault for fault in failures if fault.check.instead and not is_hidden(fault.program, fault.check))
        texts = (fault.wording(self.lang).instead for fault in faults)
        named = (self.rulebook.parser.code_in(text or "") for text in texts)
        return self.keep(Candidate(one, Kind.NAMED) for one in named if one and one != code)

    def for_mistakes(self, asked: Request, at_fault: Collection[str | None]) -> list[Standard]:
        """`at_fault` holds what the broken rules blame: a bore, or an option."""
        rulebook, any_type = self.rulebook, self._any_type
        found = self.keep(mistakes.successor(rulebook, asked) + mistakes.same_shafts(asked, any_type=any_type))
        if asked.code.extra_fields and not any(_is_size_as_asked(one, asked) for one in found):
            found += self.keep(mistakes.other_extras(asked))
        if "option" in at_fault or not found:
            found += self.keep(mistakes.other_hubs(asked, any_type=any_type))
        if not _suitable(found):
            found += self.keep(mistakes.other_series(rulebook, asked, any_type=any_type))
        if "bore" in at_fault and not any(_is_size_as_asked(one, asked) for one in found):
            found += self.keep(mistakes.near_bores(asked))
        if "option" in at_fault or not found:
            found += self._keep_first(mistakes.fewer_options(asked))
        if asked.code.extra_fields and not found:
            return self.for_mistakes(asked._replace(code=asked.code._replace(extra_fields=())), at_fault)
        return found

    def last_resort(self, asked: Request) -> list[Standard]:
        """Far from what was asked for, so only the nearest is offered."""
        nearest_first = (
            [candidate]
            for attempt in mistakes.any_bores(asked)
            for candidate in sorted(attempt, key=lambda one: (one.bores_changed, one.bore_change))
        )
        return self._keep_first(nearest_first)

    def suitable_instead_of(self, meant: Standard) -> list[Standard]:
        return [] if _suitable([meant]) else self._suitable_for_same_shafts(request_of(self.rulebook, meant.code))

    def _suitable_for_same_shafts(self, asked: Request) -> list[Standard]:
        return (
            _suitable(self.keep(mistakes.same_shafts(asked, any_type=True)))
            or _suitable(self.keep(mistakes.other_hubs(asked, any_type=True)))
            or _suitable(self.keep(mistakes.other_series(self.rulebook, asked, any_type=True)))
        )

    def in_words(
        self, found: Standard, changes: list[str], losses: Sequence[tuple[Caution, str]], *, same_part: bool = False
    ) -> Suggestion:
        return Suggestion(
            code=str(found.code),
            same_part=same_part,
            reason=joined(changes + [words for _, words in losses if words], self.lang),
            permissible_torque_nm=found.permissible_torque_nm,
            cautions=list(dict.fromkeys([caution for caution, _ in losses])),
            span=self.span,
        )


def first_suggestions(suggestions: list[Suggestion]) -> list[Suggestion]:
    """Each code once."""
    by_code: dict[str, Suggestion] = {}
    for one in suggestions:
        by_code.setdefault(one.code, one)
    return list(by_code.values())[:MOST]


def as_candidates(typos: dict[Code, Typo], *, likely: bool) -> list[Candidate]:
    return [Candidate(code, Kind.TYPO) for code, typo in typos.items() if (typo < Typo.ANY_KEY) == likely]


def _may_be_a_typo(judgement: Judgement) -> bool:
    """A part that exists, or did until it was withdrawn, was meant as it was typed."""
    errors = judgement.errors
    return bool(errors) and not judgement.part and not any(fault.scope["withdrawal"] for fault in errors)


def _is_size_as_asked(found: Standard, asked: Request) -> bool:
    return (found.code.series, found.code.size) == (asked.code.series, asked.code.size)


def _suitable(found: list[Standard]) -> list[Standard]:
    return [one for one in found if not (one.fails_duty or one.wrong_centre_nut)]
