"""The messages of a rule, whose {placeholders} are expressions."""

import re
import string
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import combinations, zip_longest
from typing import NamedTuple

from ...base.language import Lang, Text, show, with_decimal_sign
from .compiling import Scope
from .expressions import Expression, ExpressionError, Names, compile_expression

_ROUNDED = re.compile(r"significant(?:_up|_down)?\(([^()]*)\)")
_MORE_DIGITS = range(5, 18)


class _Placeholder(NamedTuple):
    before: str  # the text up to it
    shown: Expression
    exact: Expression  # the same without its rounding
    is_in_a_code: bool  # as in {d1.bore}B, whose decimal sign is a point in every language


class Template:
    """A message whose {placeholders} are expressions."""

    def __init__(self, text: str, names: Names) -> None:
        try:
            parts = list(string.Formatter().parse(text))
        except ValueError as error:
            raise ExpressionError(
                f"cannot use the message: check its braces, and use no ':' or '!' in them ({error})"
            ) from None
        if any(spec or conversion for _, _, spec, conversion in parts):
            raise ExpressionError("a placeholder cannot hold ':' or '!'; use round(value, digits) or a formula")
        self._placeholders: list[_Placeholder] = []
        self._rest = ""
        for (literal, source, _, _), following in zip_longest(parts, parts[1:]):
            self._rest += literal
            if source is not None:
                shown, rounded = compile_expression(source, names), _ROUNDED.fullmatch(source.strip())
                exact = compile_expression(rounded[1], names) if rounded else shown
                is_in_a_code = bool(following and re.match("[A-Z]|$", following[0]))
                self._placeholders.append(_Placeholder(self._rest, shown, exact, is_in_a_code))
                self._rest = ""
        self.expressions = [one.shown for one in self._placeholders]

    def render(self, scope: Scope, lang: Lang) -> str:
        values = [eval(one.shown.code, scope) for one in self._placeholders]
        in_full = dict(self._told_apart(values, scope)) if float in map(type, values) else {}
        pieces = []
        for at, (placeholder, value) in enumerate(zip(self._placeholders, values, strict=True)):
            own = "en" if placeholder.is_in_a_code and isinstance(value, float) else lang
            pieces += [placeholder.before, with_decimal_sign(in_full[at], own) if at in in_full else show(value, own)]
        return "".join(pieces) + self._rest

    def _told_apart(self, values: Sequence[object], scope: Scope) -> Iterator[tuple[int, str]]:
        """By their place, the numbers that need more digits: 25.001 N·m must not read as 25 beside a limit of 25."""
        numbers = [
            (at, float(show(value)), eval(self._placeholders[at].exact.code, scope))
            for at, value in enumerate(values)
            if type(value) in (int, float)
        ]
        for pair in combinations(numbers, 2):
            (lower_at, lower_shown, lower), (upper_at, upper_shown, upper) = sorted(pair, key=lambda one: one[2])
            if lower < upper and lower_shown >= upper_shown:
                digits = next((one for one in _MORE_DIGITS if _rounded(lower, one) != _rounded(upper, one)), 17)
                yield from ((lower_at, _rounded(lower, digits)), (upper_at, _rounded(upper, digits)))


def _rounded(number: float, digits: int) -> str:
    return format(Decimal(f"{number:.{digits}g}"), "f")


class MessageTemplate:
    """A template in each language. Those that the rules folder writes are checked at once."""

    def __init__(self, text: Text, names: Names) -> None:
        self._text, self._names = text, names
        self._templates = {lang: Template(text.to(lang), names) for lang in ("en", *text.written)}
        self.expressions = [one for template in self._templates.values() for one in template.expressions]

    def render(self, scope: Scope, lang: Lang) -> str:
        if lang not in self._templates:
            self._templates[lang] = Template(self._text.to(lang), self._names)
        return self._templates[lang].render(scope, lang)
