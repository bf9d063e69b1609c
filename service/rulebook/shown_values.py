"""Which values of the rules a reply may show, and in what form."""

from collections.abc import Mapping
from dataclasses import asdict
from datetime import date

from ..base.language import Lang, Text
from ..base.requests.duty import Duty, FeedScrew
from ..base.requests.lines import Column, FieldLists
from .confidential import confidential_of
from .engine.expressions import Read
from .engine.program import Program
from .engine.statements import Statement
from .facts import End
from .products import Family
from .rulebook import Rulebook, once_per_rulebook

_MOST_VALUES = 60
_UNCHECKED_FIELDS = "unused"  # it names only fields of the request, and a caller must always learn of those


def shown_formulas(rulebook: Rulebook, subject: str) -> list[str]:
    """A leading underscore keeps a formula out of the reply too."""
    return _shown_formulas(rulebook)[subject]


@once_per_rulebook
def _shown_formulas(rulebook: Rulebook) -> dict[str, list[str]]:
    covers = confidential_of(rulebook).covers

    def is_shown(program: Program, name: str) -> bool:
        if program is rulebook.programs.duty and name == _UNCHECKED_FIELDS:
            return True
        return not (name.startswith("_") or covers(program, Read(name, None)))

    return {
        subject: [name for name in program.figures if is_shown(program, name)]
        for subject, program in rulebook.programs._asdict().items()
    }


def plain_value(value: object, lang: Lang) -> object:
    """As JSON can hold it. A thing that has no short form, such as `offer`, is true."""
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, FieldLists):
        return len(value)
    if isinstance(value, date):
        return str(value)
    if isinstance(value, Statement):
        return value.meaning()
    if isinstance(value, Text):
        return value.to(lang)
    if hasattr(value, "_fields"):  # a named tuple, such as a code
        return str(value) if type(value).__str__ is not object.__str__ else True
    if isinstance(value, End | Family):
        return value.name
    if isinstance(value, Mapping):
        pairs = list(value.items())[:_MOST_VALUES]
        is_lookup = all(one is None or isinstance(one, str | int | float | dict) for _, one in pairs)
        return {str(key): plain_value(one, lang) for key, one in pairs} if is_lookup else [key for key, _ in pairs]
    if isinstance(value, Column):
        return [plain_value(one, lang) for one in value[:_MOST_VALUES]]
    if isinstance(value, list | tuple | set):
        return [plain_value(one, lang) for one in (sorted(value, key=str) if isinstance(value, set) else value)]
    return asdict(value) if isinstance(value, Duty | FeedScrew) else True
