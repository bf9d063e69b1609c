"""An order's net total, checked against its lines and charges."""

from typing import NamedTuple

from ....base.requests.line import FieldValue
from .arithmetic import Figures, rounding_of
from .names import CHARGE, TAX, TOTAL
from .notation import Value, settled, unclear


class _Stated(NamedTuple):
    total: Value
    is_after_tax: bool


class Sums:
    """Takes the lines of one order, and its rows of totals, charges and tax, in their order."""

    def __init__(self) -> None:
        self._lines: float | None = 0  # None if the worth of one is not known
        self._rounding = self._taxes = 0.0
        self._charges = [0.0]  # summed up, after each
        self._has_lines = self._has_prices = self._has_tax = False
        self._above: list[Value] = []  # totals above the first line
        self._below: list[_Stated] = []  # those below the last. Any between two lines is only carried forward

    def add_line(self, figures: Figures) -> None:
        self._lines = None if self._lines is None or figures.worth is None else self._lines + figures.worth
        self._rounding += figures.rounding
        self._has_prices |= figures.worth is not None
        self._has_lines, self._has_tax, self._taxes, self._below = True, False, 0, []

    def add_sum(self, value: Value) -> None:
        name, number = value.label.name, max(value.numbers, key=abs, default=0)
        if name == TOTAL and self._has_lines:
            self._below.append(_Stated(value, self._has_tax))
        elif name == TOTAL:
            self._above.append(value)
        elif name == TAX:
            self._has_tax, self._taxes = True, self._taxes + number
        elif self._has_lines:
            self._charges.append(self._charges[-1] + (number if name == CHARGE else -abs(number)))

    def total(self) -> FieldValue | None:
        """The last stated one that adds up without tax. None if each that is stated includes tax."""
        before_tax = [one.total for one in self._below if not one.is_after_tax]
        stated = before_tax or [one.total for one in self._below] or self._above
        if not stated:
            return None
        if self._lines is None and self._has_prices:
            return unclear(stated[-1:])
        if self._lines is None:
            return None if self._has_tax and not before_tax else settled(stated[-1:])
        nets = [self._lines + charges for charges in self._charges]
        if self._fit(stated[-1], nets + [net + self._taxes for net in nets]) is None:  # any other may be of a section
            return unclear(stated[-1:])
        return next((fit for total in reversed(stated) if (fit := self._fit(total, nets)) is not None), None)

    def _fit(self, total: Value, sums: list[float]) -> float | None:
        for number in total.numbers:
            if any(abs(number - one) <= self._rounding + rounding_of(number) for one in sums):
                return number
        return None
