"""What a reply says about one line: what was ordered, what is wrong with it, and what we propose."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ...advice.suggest.cautions import FAILS_DUTY
from ...advice.suggest.differences import differences
from ...base.language import Text, excerpt, joined
from ...base.requests.line import text_of
from ...base.results import Finding
from ...batch import BatchChecker
from ...rulebook.field_labels import label_of
from ..check import CheckedLine, article_in, check_line
from ..edit.fixes import NEEDS_A_PERSON, safe_code
from ..edit.new_texts import ordered_spans, with_code, with_codes
from ..model import Line

_BY_HAND = Text("We still have to check this by hand, and will come back to you.")
_SAME_PART = Text("We propose {code}, which is the same part.")
_OTHER_PART = Text("We propose {code}. Please check that it suits you.")
_READ_AS = Text("We have read this as {code}.")
_CHANGED = Text("We have changed “{old}” to “{new}”.")
_NO_CODE = Text("This is not a complete and correct order code.")
_WHICH_PART = Text("Please tell us which part you need.")
_IS_IT_ORDERED = Text("Please tell us whether this is part of your order.")
_NOT_FOUND = Text("We could not find the {field}. Please tell us what it is.")
_UNCLEAR_FIELD = Text("We could not read the {field} for certain. Please confirm it.")
# The messages of these rules are written for the desk.
_OWN_WORDS = {
    "not-read": Text("We could not read this part of your order. Please send it again in another form."),
    "cell-unclear": Text("We could not read this line for certain. Please confirm it."),
    "syntax": _NO_CODE,
    **dict.fromkeys(("not-checked", "value-unclear", "rule-failed"), _BY_HAND),
}
_ABOUT_A_FIELD = {"not-checked": _NOT_FOUND, "value-unclear": _UNCLEAR_FIELD}
_KNOWN_TO_US = ("order.customer", "order.sender")  # nobody asks a customer who they are
# These notices leave a line valid, although something about it was not checked.
_OF_NOTICES = {
    **dict.fromkeys(("row-inactive", "outside-cells"), _IS_IT_ORDERED),
    **dict.fromkeys(("text-attached", "other-series"), _BY_HAND),
}
_FIGURE = re.compile(r"(?<![A-Za-z\d/.,-])\d[\d.,']*(?![A-Za-z\d/.,-])|\d[\d.,']*[.,](?:\d+|-)")
_PRICE_BEHIND = re.compile(r"\s+\S*\d[.,]\d{2,3}(?![A-Za-z]{1,2}\b)\b.*", re.DOTALL)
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
        change = now.line.change
        if not (change or now.result.errors or now.result.notices):
            return None
        errors = [one for one in now.result.errors if not is_decided or one.rule == "not-read"]
        ordered = self._checked_as(change.ordered, now) if change and change.ordered else now
        code = now.result.code
        if code and code != ordered.result.code:
            sentences = self._of_changed_code(ordered, now, errors)
        else:
            sentences = self._worded(errors) + (self._advice(ordered, now, errors) if errors else [])
        sentences += self._of_changed_words(now.line)
        notices = [] if is_decided else now.result.notices
        sentences += [_OF_NOTICES[one.rule].to(self._lang) for one in notices if one.rule in _OF_NOTICES]
        by_hand = _BY_HAND.to(self._lang)
        if _IS_IT_ORDERED.to(self._lang) in sentences:
            sentences = [one for one in sentences if one != by_hand]
        if not sentences:
            return None
        sentences = list(dict.fromkeys(reversed(sentences)))[::-1]  # what a proposal leaves open stands after it
        return Said(self._name_of(ordered), sentences, asks=sentences != [by_hand])

    def worded(self, error: Finding) -> str:
        is_of_field = error.field.startswith(("line.", "order.")) and error.field not in _KNOWN_TO_US
        if is_of_field and error.rule in _ABOUT_A_FIELD:
            return _ABOUT_A_FIELD[error.rule].to(self._lang, field=label_of(self._rulebook, error.field))
        return _OWN_WORDS[error.rule].to(self._lang) if error.rule in _OWN_WORDS else error.message

    def is_for_us(self, error: Finding) -> bool:
        return self.worded(error) == _BY_HAND.to(self._lang)

    def _worded(self, errors: Iterable[Finding]) -> list[str]:
        return list(map(self.worded, errors))

    def _of_changed_code(self, ordered: CheckedLine, now: CheckedLine, errors: list[Finding]) -> list[str]:
        """Why it was changed, to what, and what is still open."""
        still_open = self._worded(errors)
        mended = self._worded(filter(_is_about_the_part, ordered.result.errors))
        if errors and now.result.verdict == "invalid" and not now.result.part:
            read_as = _READ_AS.to(self._lang, code=now.result.code)
            return [*mended, read_as, *still_open, *self._advice(ordered, now, errors)]
        return [*mended, self._proposal(ordered, now.result.code or ""), *still_open]

    def _advice(self, ordered: CheckedLine, now: CheckedLine, errors: list[Finding]) -> list[str]:
        """The best suggestion, and what the line's words say against it."""
        if not now.result.suggestions:
            return [_WHICH_PART.to(self._lang)] if any(one.rule in ("syntax", "code-missing") for one in errors) else []
        best, line = now.result.suggestions[0], now.line
        proposal = self._proposal(ordered, best.code)
        if "fails_duty" in best.cautions:
            proposal = joined([proposal, FAILS_DUTY.to(self._lang)], self._lang)
        text = with_code(line.clause or line.text, best.code, self._checker)
        taken = self._checked_as(replace(line, text=text, clause="", doubt=None, other_names=()), now)
        return [proposal, *self._worded(one for one in taken.result.errors if one.rule in NEEDS_A_PERSON)]

    def _proposal(self, ordered: CheckedLine, code: str) -> str:
        if code == safe_code(self._checker, ordered):
            return _SAME_PART.to(self._lang, code=code)
        proposed, typed = self._rulebook.parser.code_in(code), self._checker.scan(self._code_in(ordered))
        said = differences(self._rulebook, typed, proposed, self._lang) if proposed else []
        return joined([_OTHER_PART.to(self._lang, code=code), *said], self._lang)

    def _of_changed_words(self, line: Line) -> Iterator[str]:
        """Each cell in which more has changed than a code."""
        for old, new in line.change.cells if line.change else ():
            (old_words, old_codes), (new_words, new_codes) = map(self._words_and_codes, (old, new))
            if old_words != new_words or len(new_codes) < len(old_codes) or not all(new_codes):
                old, new = (excerpt(" ".join(one.split()), _LONGEST_QUOTE) for one in (old, new))
                yield _CHANGED.to(self._lang, old=old, new=new)

    def _words_and_codes(self, text: str) -> tuple[list[str], list[object]]:
        """A code that is damaged is None."""
        spans = ordered_spans(text, self._checker)
        codes: list[object] = [self._rulebook.parser.code_in(text[start:end]) for start, end in spans]
        return with_codes(text, dict.fromkeys(spans, " ")).split(), codes

    def _checked_as(self, line: Line, now: CheckedLine) -> CheckedLine:
        return check_line(self._checker, line, now.context._replace(explain=False, others=None))

    def _code_in(self, checked: CheckedLine) -> str:
        """Right or wrong, without the words around it."""
        text = checked.line.clause or checked.line.text
        if checked.result.code:
            return checked.result.code
        spans = ordered_spans(text, self._checker) if self._checker.scan(text).concerns_us else []
        return ", ".join(_PRICE_BEHIND.sub("", text[start:end]) for start, end in spans)

    def _name_of(self, checked: CheckedLine) -> str:
        """A text may be a whole printed line, so its figures are left out: one of them is the price."""
        line = checked.line
        name = self._code_in(checked) or text_of(line.fields.get("article", ""))
        name = (
            name
            or article_in(self._checker, line, checked.context)
            or _FIGURE.sub("…", line.text.strip() or line.words)
        )
        return excerpt(" ".join(name.split()), _LONGEST_QUOTE)


def _is_about_the_part(error: Finding) -> bool:
    return error.field == "line.text" or not error.field.startswith(("line", "order"))
