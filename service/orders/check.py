"""The third step: a line gets its result, whatever file it came from."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from ..advice.suggest.cautions import FAILS_DUTY
from ..base.language import Lang, Text, joined
from ..base.requests.context import Context
from ..base.results import Caution, Finding, Result, Suggestion
from ..batch import BatchChecker
from ..checking import with_fields
from ..ordered_code import SEVERAL
from ..rulebook.findings import refused, without_code
from ..rulebook.fixed_rules import finding_of
from .model import Address, Line, Remark

_WITHOUT_STRUCK_TEXT = Text("Without the struck-out text.")


class CheckedLine(NamedTuple):
    line: Line
    result: Result  # lines with the same text may share it, so it lacks their fields
    context: Context

    def with_fields(self) -> Result:
        return with_fields(self.result, self.context)


def check_lines(checker: BatchChecker, lines: list[Line], known: Mapping[Address, Result]) -> list[CheckedLine]:
    """Of one entry. A line that is not listed is left out if it is not ours, or repeats the code of another cell.

    One whose result is `known` is always kept.
    """
    kept = []
    first_columns: dict[str, int | None] = {}
    for line in lines:
        result = known.get(line.place.address) if known else None
        checked = CheckedLine(line, result, context_of(line, checker.context)) if result else check_line(checker, line)
        name = checked.result.code or line.text.strip()
        is_repeat = first_columns.setdefault(name, line.place.column) != line.place.column
        if result or line.is_listed or not (is_repeat or checked.result.verdict == "not_covered"):
            checker.count(checked.result, checked.context)
            kept.append(checked)
        if len(lines) > 1:  # without `mixed`, a code among words in the code column is one error, not two
            for match in checker.scan(line.text).matches:
                first_columns.setdefault(str(match.code), line.place.column)
    return kept


def check_line(checker: BatchChecker, line: Line, context: Context | None = None) -> CheckedLine:
    context = context or context_of(line, checker.context)
    words = words_of(line, checker.context) if line.mixed else checker.context.words
    result = checker.check(line.clause or line.text, context, words)
    if line.clause:
        result = replace(result, input=line.text)
    if line.doubt:
        result = _in_doubt(checker, line, line.doubt, result)
    elif result.code and any(checker.check_among_words(name).code != result.code for name in line.other_names):
        result = refused(checker.rulebook, line.text, context, SEVERAL.fill(code=result.code))
    if line.remarks:
        result = replace(result, notices=result.notices + [_finding(one, checker.lang) for one in line.remarks])
    return CheckedLine(line, result, context)


def article_in(checker: BatchChecker, line: Line, context: Context) -> str | None:
    """Its code, or the number of another product that the user lists."""
    return checker.article_of(line.clause or line.text, context, words_of(line, checker.context))


def words_of(line: Line, request: Context) -> str:
    return f"{line.words}\n{request.words}".strip() if request.words else line.words


def context_of(line: Line, request: Context) -> Context:
    """What the request says fills in what the line lacks. The date of its mail comes last."""
    stand_in = {"date": line.mail_date} if line.mail_date else {}
    return request._replace(
        mixed=line.is_among_words,
        line={**request.line, **line.fields} if request.line else line.fields,
        order={**stand_in, **(request.order or {}), **line.order_fields},
        head_names=line.head_names,
    )


def _finding(remark: Remark, lang: Lang) -> Finding:
    return finding_of(remark.rule, lang, remark.span, **remark.values)


def _in_doubt(checker: BatchChecker, line: Line, doubt: Remark, as_it_stands: Result) -> Result:
    result = without_code(checker.rulebook, line.text, checker.context, _finding(doubt, checker.lang))
    if line.text_left:
        left = checker.check_among_words(line.text_left)
        if as_it_stands.verdict == left.verdict == "not_covered":  # another product, either way
            return as_it_stands
        result.suggestions = [replace(one, span=(0, len(line.text))) for one in _suggestions_from(left, checker.lang)]
    return result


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
