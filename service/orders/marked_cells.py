"""The results of cells that show more than their text: struck text, hidden rows, formulas without a value."""

from dataclasses import replace

from ..advice.suggest.cautions import FAILS_DUTY
from ..base.language import Lang, Text, excerpt, joined
from ..base.requests.context import Context
from ..base.results import Caution, Result, Suggestion
from ..batch import BatchChecker, Checked
from ..rulebook.fixed_rules import HIDDEN_ROW, PARTLY_STRUCK, QUOTED, STRUCK_ROW, UNSAVED_FORMULA, finding_of
from .formats.sheets import Marks, Run

_WITHOUT_STRUCK_TEXT = Text("Without the struck-out text.")


def text_left_standing(runs: list[Run]) -> str:
    return "".join(run.text for run in runs if not run.struck).strip()


def is_unclear(marks: Marks | None, column: int) -> bool:
    return marks is not None and (column in marks.unsaved or bool(text_left_standing(marks.struck.get(column, []))))


def check_marked(checker: BatchChecker, text: str, marks: Marks, column: int, context: Context) -> list[Checked]:
    found, runs = checker.check_each(text, context), marks.struck.get(column, [])
    if column in marks.unsaved:
        found = [
            Checked(checker.refuse(text, finding_of(UNSAVED_FORMULA, checker.lang, (0, len(text)))), context=context)
        ]
    elif standing := text_left_standing(runs):
        left = checker.check(standing, checker.among_words).result
        if {found[0].result.verdict, left.verdict} != {"not_covered"}:
            found = [Checked(_partly_struck(checker, text, runs, left), context=context)]
    applying = {HIDDEN_ROW: marks.hidden, STRUCK_ROW: runs and not text_left_standing(runs), QUOTED: marks.quoted}
    notices = [finding_of(rule, checker.lang) for rule, applies in applying.items() if applies]
    return [one._replace(result=replace(one.result, notices=one.result.notices + notices)) for one in found]


def _partly_struck(checker: BatchChecker, text: str, runs: list[Run], left: Result) -> Result:
    first = next(at for at, run in enumerate(runs) if run.struck and run.text.strip())
    start = sum(len(run.text) for run in runs[:first])
    struck = runs[first].text
    error = finding_of(PARTLY_STRUCK, checker.lang, (start, start + len(struck)), struck=excerpt(struck))
    return replace(
        checker.refuse(text, error),
        suggestions=[replace(one, span=(0, len(text))) for one in _suggestions_from(left, checker.lang)],
    )


def _suggestions_from(left: Result, lang: Lang) -> list[Suggestion]:
    """The text that is not struck out, if it names a part, and then its own suggestions."""
    reason = _WITHOUT_STRUCK_TEXT.to(lang)
    suggestions = [replace(one, same_part=False, reason=joined([reason, one.reason], lang)) for one in left.suggestions]
    if not (left.code and left.part):
        return suggestions
    cautions: list[Caution] = []
    if any(error.field.startswith("duty") for error in left.errors):
        cautions.append("fails_duty")
        reason = joined([reason, FAILS_DUTY.to(lang)], lang)
    return [Suggestion(left.code, False, reason, left.part.permissible_torque_nm, cautions), *suggestions[:4]]
