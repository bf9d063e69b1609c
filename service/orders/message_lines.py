"""The result of one line of a B2B order. Its code may be the seller's or the maker's number, or stand in its text."""

from ..base.requests.line import FieldValue
from ..base.results import Finding
from ..batch import BatchChecker, Checked
from ..codes import syntax
from ..ordered_code import SEVERAL
from ..rulebook.folder.dates import date_readings
from ..rulebook.folder.numbers import number_readings
from ..rulebook.typed_values import Column
from .formats.sheets import MessageLine

# These formats never group thousands, so a comma is the decimal sign.
_NUMBER = Column(
    lambda text: {**number_readings(text.replace(",", ".").rjust(len(text) + text.startswith((".", ",")), "0"), ".")}
)
_DATE = Column(date_readings)
_READERS = {"quantity": _NUMBER, "unit_price": _NUMBER, "date": _DATE, "delivery_date": _DATE}
_CANCELLED = "cancelled"  # a word of the table `words`


def check_message_line(checker: BatchChecker, line: MessageLine) -> Checked:
    ours = _texts_with_codes(checker, line)
    everything = [*line.sellers_numbers, *line.other_numbers, *line.texts]
    mentions = [text for text in everything if checker.scan(text).concerns_us]
    text = next(iter([*ours, *mentions, *line.sellers_numbers, *line.texts, *line.other_numbers]), "")
    words = [one for one in dict.fromkeys(line.texts + mentions) if one != text] + [_CANCELLED] * line.is_cancelled
    fields = {**(checker.context.line or {}), **_values(line.line), **({"text": "\n".join(words)} if words else {})}
    context = checker.among_words._replace(line=fields, order={**(checker.context.order or {}), **_values(line.order)})
    checked = checker.check(text, context)
    if checked.result.code and any(
        checker.check(other, checker.among_words).result.code != checked.result.code for other in ours
    ):
        message = SEVERAL.to(checker.lang, code=checked.result.code)
        return Checked(
            checker.refuse(text, Finding(syntax.RULE_ID, "code", (0, len(text)), None, message)), context=context
        )
    return checked


def _texts_with_codes(checker: BatchChecker, line: MessageLine) -> list[str]:
    """Only the seller's number can be our own item number."""
    aliases = checker.rulebook.items.aliases
    own = [text for text in line.sellers_numbers if checker.scan(text).text.strip() in aliases]
    return own + [
        text
        for text in (*line.sellers_numbers, *line.other_numbers, *line.texts)
        if checker.scan(text).holds_whole_code
    ]


def _values(texts: dict[str, str]) -> dict[str, FieldValue]:
    return {name: _READERS[name].value(text) if name in _READERS else text for name, text in texts.items()}
