"""What a reply calls a line. Its text may be a whole printed line, so no figure is taken from it: one is the price."""

import re

from ...advice.stated.replaced import code_spans
from ...base.requests.line import text_of
from ...batch import BatchChecker
from ...rulebook.rulebook import Rulebook, once_per_rulebook
from ..check import CheckedLine, article_in
from ..edit.new_texts import ordered_spans, with_codes

_WORD_WITH_A_DIGIT = re.compile(r"(?<![A-Za-z])[A-Za-z]*\d[A-Za-z\d.,'/-]*")


@once_per_rulebook
def _damaged_code(rulebook: Rulebook) -> re.Pattern[str]:
    """Its first word, and then only words that are fields of a code. So "1 pc" and "9000" are no bores."""
    every = rulebook.series.values()
    fields = {re.escape(word) for one in every for word in (*one.sizes, *one.types, *one.cleanrooms)}
    letters = {re.escape(text) for one in every for text in one.suffixes if text}
    field = "|".join([*fields, rf"[0-9]{{1,3}}(?:[.,][0-9]+)? ?(?:{'|'.join(letters)})", "[0-9]+N"])
    word = r"[A-Z0-9]+(?:(?:[-./_]|,(?=[0-9]+[A-Z]{1,2}\b))[A-Z0-9]+)*"
    return re.compile(rf"{word}(?:[ -]+(?:(?:{field})-?)+(?![A-Z0-9]))*")


def code_as_written(checker: BatchChecker, checked: CheckedLine) -> str:
    """Right or wrong, without the words around it. It is empty for another product."""
    text = checked.line.clause or checked.line.text
    if checked.result.code or not checker.scan(text).concerns_us:
        return checked.result.code or ""
    codes = []
    for start, end in ordered_spans(text, checker):
        scan = checker.scan(text[start:end])
        first = next(iter(code_spans(scan)), (0, 0))[0]
        scan = checker.scan(scan.typed[first:].partition("、")[0])  # which a scan takes for a hyphen
        if found := _damaged_code(checker.rulebook).search(scan.latin):
            codes.append(scan.as_typed(*found.span()))
    return ", ".join(codes)


def name_of(checker: BatchChecker, checked: CheckedLine) -> str:
    line = checked.line
    article = text_of(line.fields.get("article", "")) or article_in(checker, line, checked.context)
    text = line.text.strip() or line.words
    if not (line.is_listed and len(text.split()) == 1):
        text = _WORD_WITH_A_DIGIT.sub("…", text)
    return code_as_written(checker, checked) or article or text


def has_other_figures(checker: BatchChecker, checked: CheckedLine) -> bool:
    """Beside its code. Then what we lack may stand there, unread."""
    text = checked.line.text
    rest = with_codes(text, dict.fromkeys(code_spans(checker.scan(text)), " "))
    return not checked.line.is_listed and len(rest.split()) > 1 and any(map(str.isdigit, rest))
