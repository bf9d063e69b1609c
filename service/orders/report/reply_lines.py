"""What a reply says about one line: what was ordered, what is wrong with it, and what we propose."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...advice.suggest.cautions import FAILS_DUTY
from ...advice.suggest.differences import differences
from ...base.language import Text, excerpt, joined, show
from ...base.results import Finding, Suggestion
from ...batch import BatchChecker
from ...rulebook.field_labels import label_of
from ..check import CheckedLine, check_line
from ..edit.fixes import NEEDS_A_PERSON, safe_code
from ..edit.new_texts import ordered_spans, with_code, with_codes
from ..model import Line
from .reply_names import code_as_written, has_other_figures, name_of

Sentence = Text | str

BY_HAND = Text("We still have to check this by hand, and will come back to you.")
_SAME_PART = Text("We propose {code}, which is the same part.")
_OTHER_PART = Text("We propose {code}. Please check that it suits you.")
_CHANGED = Text("We have changed “{old}” to “{new}”.")
_NO_CODE = Text("This is not a complete and correct order code.")
_WHICH_PART = Text("Please tell us which part you need.")
_IS_IT_ORDERED = Text("Please tell us whether this is part of your order.")
_NOT_FOUND = Text("We could not find the {field}. Please tell us what it is.")
_UNCLEAR_FIELD = Text("We could not read the {field} for certain. Please confirm it.")
UNCHECKED = ("not-checked", "value-unclear", "rule-failed")
# The messages of these rules are written for the desk.
_OWN_WORDS = {
    "not-read": Text("We could not read this part of your order. Please send it again in another form."),
    "cell-unclear": Text("We could not read this line for certain. Please confirm it."),
    "syntax": _NO_CODE,
    **dict.fromkeys(UNCHECKED, BY_HAND),
}
_ABOUT_A_FIELD = {"not-checked": _NOT_FOUND, "value-unclear": _UNCLEAR_FIELD}
_KNOWN_TO_US = ("order.customer", "order.sender")  # nobody asks a customer who they are
# These notices leave a line valid, although something about it was not checked.
_OF_NOTICES = {
    **dict.fromkeys(("row-inactive", "outside-cells"), _IS_IT_ORDERED),
    **dict.fromkeys(("text-attached", "other-series"), BY_HAND),
}
_LONGEST_QUOTE = 100


class Said(NamedTuple):
    """About one line."""

    ordered: str
    sentences: list[str]
    asks: bool  # the customer has to answer


class LineReplier:
    def __init__(self, checker: BatchChecker) -> None:
        self._checker, self._rulebook, self._lang = checker, checker.rulebook, checker.lang

    def about(self, now: CheckedLine, *, is_decided: bool) -> Said | None:
        """A decision settles the errors of a line. It does not hide a change, or that something was not read."""
        change, result = now.line.change, now.result
        if not (change or result.errors or result.notices):
            return None
        errors = [one for one in result.errors if not is_decided or one.rule == "not-read"]
        ordered = self._checked_as(change.ordered, now) if change and change.ordered else now
        sentences = self._about_the_code(ordered, now, errors)
        if not is_decided:
            sentences += [_OF_NOTICES[one.rule] for one in result.notices if one.rule in _OF_NOTICES]
        if _IS_IT_ORDERED in sentences:
            sentences = [one for one in sentences if one is not BY_HAND]
        if not sentences:
            return None
        name = excerpt(" ".join(name_of(self._checker, ordered).split()), _LONGEST_QUOTE)
        in_words = list(dict.fromkeys(show(one, self._lang) for one in sentences))
        return Said(name, in_words, asks=any(one is not BY_HAND for one in sentences))

    def worded(self, error: Finding, *, may_ask: bool = True) -> Sentence:
        is_of_field = error.field.startswith(("line.", "order.")) and error.field not in _KNOWN_TO_US
        if may_ask and is_of_field and error.rule in _ABOUT_A_FIELD:
            return _ABOUT_A_FIELD[error.rule].fill(field=label_of(self._rulebook, error.field))
        return _OWN_WORDS.get(error.rule, error.message)

    def _about_the_code(self, ordered: CheckedLine, now: CheckedLine, errors: list[Finding]) -> list[Sentence]:
        """What is wrong with what was ordered, what we propose, and what that leaves open."""
        may_ask = bool(errors) and not has_other_figures(self._checker, now)
        found = [self.worded(one, may_ask=may_ask) for one in errors]
        changed_words = list(self._of_changed_words(now.line))
        if code_as_written(self._checker, now) == code_as_written(self._checker, ordered):
            proposal, left_open = self._advice(now, errors)
        else:
            left_open = found
            found = [self.worded(one) for one in ordered.result.errors if _is_about_the_part(one)]
            if errors and now.result.verdict == "invalid" and not now.result.part:
                return [*found, BY_HAND]  # the fault in what we typed is not the customer's
            proposal = [self._proposal(ordered, now.result.code)] if now.result.code else []
        return [*(one for one in found if one not in left_open), *proposal, *changed_words, *left_open]

    def _advice(self, now: CheckedLine, errors: list[Finding]) -> tuple[list[Sentence], list[Sentence]]:
        """The best suggestion, and what the line's words say against it."""
        line, suggestions = now.line, self._suggestions(now) if errors else []
        if not suggestions:
            return [_WHICH_PART] if any(one.rule in ("syntax", "code-missing") for one in errors) else [], []
        best = suggestions[0]
        proposal = self._proposal(now, best.code)
        if "fails_duty" in best.cautions:
            proposal = joined([proposal, FAILS_DUTY.to(self._lang)], self._lang)
        text = with_code(line.clause or line.text, best.code, self._checker)
        taken = self._checked_as(replace(line, text=text, clause="", doubt=None, other_names=()), now)
        return [proposal], [self.worded(one) for one in taken.result.errors if one.rule in NEEDS_A_PERSON]

    def _suggestions(self, now: CheckedLine) -> list[Suggestion]:
        """For a damaged code, they come from that alone: a guess may take the quantity behind it for a bore."""
        line, written = now.line, code_as_written(self._checker, now)
        text = line.clause or line.text
        if now.result.code or line.doubt or not written or written not in text:
            return now.result.suggestions
        alone = replace(line, text=written, clause="", words=f"{text.replace(written, ' ')}\n{line.words}".strip())
        return self._checked_as(alone, now).result.suggestions

    def _proposal(self, ordered: CheckedLine, code: str) -> str:
        if code == safe_code(self._checker, ordered):
            return _SAME_PART.to(self._lang, code=code)
        proposed = self._rulebook.parser.code_in(code)
        typed = self._checker.scan(code_as_written(self._checker, ordered))
        said = differences(self._rulebook, typed, proposed, self._lang) if proposed else []
        return joined([_OTHER_PART.to(self._lang, code=code), *said], self._lang)

    def _of_changed_words(self, line: Line) -> Iterator[Sentence]:
        """Each cell in which more has changed than a code."""
        for old, new in line.change.cells if line.change else ():
            (old_words, old_codes), (new_words, new_codes) = map(self._words_and_codes, (old, new))
            is_code_for_code = all(new_codes) and len(new_codes) in (len(old_codes), len(old_codes) or 1)
            if old_words != new_words or not is_code_for_code:
                old, new = (excerpt(" ".join(one.split()), _LONGEST_QUOTE) for one in (old, new))
                yield _CHANGED.to(self._lang, old=old, new=new)

    def _words_and_codes(self, text: str) -> tuple[list[str], list[object]]:
        """A code that is damaged is None."""
        spans = ordered_spans(text, self._checker)
        codes: list[object] = [self._rulebook.parser.code_in(text[start:end]) for start, end in spans]
        return with_codes(text, dict.fromkeys(spans, " ")).split(), codes

    def _checked_as(self, line: Line, now: CheckedLine) -> CheckedLine:
        return check_line(self._checker, line, now.context._replace(explain=False, others=None))


def _is_about_the_part(error: Finding) -> bool:
    return error.field == "line.text" or not error.field.startswith(("line", "order"))
