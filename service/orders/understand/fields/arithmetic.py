"""A line's own arithmetic checks our reading: its quantity × its net price has to be its amount."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from math import prod
from typing import NamedTuple

from ....base.language import show
from ....base.requests.line import FieldValue, Unclear
from .names import (
    AMOUNT,
    BASIS,
    CURRENCY,
    DISCOUNT,
    FIGURES,
    LIST_PRICE,
    PRICE,
    QUANTITY,
    SURCHARGE,
    TAX,
    UNIT,
    UNKNOWN,
)
from .notation import Notation, Value, Values, settled, those_that_count, unclear

_CENT = 0.01
_WHOLE = 0.9  # the most that is cut off an amount without cents
_MOST_CANDIDATES = 6
_YEN_LIKE = 1000  # from here on, a whole figure may be in a currency without cents


class Candidate(NamedTuple):
    number: float
    needs_proof: bool = False
    rounding: float = 0  # how far it may be from the exact figure


class Figures(NamedTuple):
    fields: dict[str, FieldValue]  # those of FIGURES that the line has
    worth: float | None = None  # its amount, stated or worked out
    rounding: float = 0  # of that


class _Solution(NamedTuple):
    quantity: Candidate
    price: Candidate
    amount: Candidate

    @property
    def error(self) -> float:
        return abs(self.quantity.number * self.price.number - self.amount.number)

    @property
    def adds_up(self) -> bool:
        """Two figures can prove a third, but not each other."""
        unproved = [one for one in self if one.needs_proof]
        is_trivial = bool(unproved) and not self.amount.number
        of_amount = self.amount.rounding or rounding_of(self.amount.number)
        is_close = self.error <= abs(self.quantity.number) * self.price.rounding + of_amount
        return len(unproved) < 2 and is_close and not is_trivial


def rounding_of(money: float) -> float:
    """The most that rounding, or cutting off, may have changed it."""
    return _WHOLE if abs(money) >= _YEN_LIKE and float(money).is_integer() else 1.01 * _CENT


def figures_of(values: Values, notation: Notation) -> Figures:
    stated_prices = [*values.get(PRICE, ()), *values.get(LIST_PRICE, ())]
    if not stated_prices and AMOUNT not in values:
        return Figures({QUANTITY: settled(values[QUANTITY])} if QUANTITY in values else {})
    unlabelled = values.get(UNKNOWN, ())
    quantities = _candidates(values.get(QUANTITY) or unlabelled)
    prices = list(_net_prices(stated_prices or unlabelled, values, quantities, notation))
    amounts = _amounts(values, quantities, notation)
    if proved := _only_solution(quantities, prices, [*amounts, *_without_tax(amounts, values)]):
        return proved

    stated = {QUANTITY: values.get(QUANTITY), PRICE: values.get(PRICE) or stated_prices, AMOUNT: values.get(AMOUNT)}
    does_not_add_up = all(stated.values()) and quantities and prices and amounts
    if does_not_add_up:
        worth = amounts[0].number if len(amounts) == 1 else None
        return Figures({name: unclear(own) for name, own in stated.items() if own}, worth)
    fields = {name: settled(own) for name, own in stated.items() if own}
    if stated_prices:
        fields[PRICE] = _unproved_price(stated[PRICE] or (), values, notation)
    return _with_worth(fields)


def typed_figures(fields: Mapping[str, FieldValue]) -> Figures:
    """Of a line that came as numbers, by names such as QUANTITY."""
    figures = {name: fields[name] for name in FIGURES if name in fields}
    numbers = [one for one in figures.values() if isinstance(one, int | float)]
    if len(numbers) == len(FIGURES):
        quantity, price, amount = numbers
        if not _Solution(Candidate(quantity), Candidate(price, rounding=_CENT / 2), Candidate(amount)).adds_up:
            return Figures({name: Unclear(show(one)) for name, one in figures.items()}, amount)
    return _with_worth(figures)


def _only_solution(quantities: list[Candidate], prices: list[Candidate], amounts: list[Candidate]) -> Figures | None:
    fitting = [one for three in product(quantities, prices, amounts) if (one := _Solution(*three)).adds_up]
    if len({(one.quantity.number, one.amount.number) for one in fitting}) != 1:
        return None
    best = min(fitting, key=lambda one: (one.price.needs_proof, one.error))
    return Figures({name: _tidy(one.number) for name, one in zip(FIGURES, best, strict=True)}, best.amount.number)


def _amounts(values: Values, quantities: list[Candidate], notation: Notation) -> list[Candidate]:
    amounts = _candidates(values.get(AMOUNT) or values.get(UNKNOWN, ()))
    if AMOUNT not in values and all(one.number != 1 for one in quantities):  # a second "Price" may be the amount
        amounts += [one._replace(needs_proof=True) for one in _candidates(values.get(PRICE, ())[1:])]
    has_no_cents = any(notation.has_no_decimals(one.text) for one in values.get(CURRENCY, ()))
    return [one._replace(rounding=_WHOLE) for one in amounts] if has_no_cents else amounts


def _without_tax(amounts: list[Candidate], values: Values) -> Iterator[Candidate]:
    """A line's "Total" may include the tax that stands beside it, as a rate or as money."""
    for amount, tax in product(amounts, _candidates(values.get(TAX, ())) if AMOUNT in values else ()):
        if tax.number > 1:
            for net in amount.number / (1 + tax.number / 100), amount.number - tax.number:
                yield Candidate(round(net, 2), needs_proof=True)


def _candidates(values: Sequence[Value]) -> list[Candidate]:
    every = (
        Candidate(number, one.needs_proof or one.label.name in (UNKNOWN, LIST_PRICE))
        for one in values
        for number in one.numbers
    )
    return list(islice(dict.fromkeys(every), _MOST_CANDIDATES))


def _unproved_price(prices: Sequence[Value], values: Values, notation: Notation) -> FieldValue:
    """Without an amount to check it, all that bears on it has to have one reading."""
    prices = those_that_count(prices)
    sure = [
        {one.number for one in _net_prices([price], values, [], notation) if not one.needs_proof} for price in prices
    ]
    is_clear = len(sure[0]) == 1 and all(one == sure[0] for one in sure)
    return _tidy(sure[0].pop()) if is_clear else unclear(prices)


def _with_worth(fields: dict[str, FieldValue]) -> Figures:
    quantity, price, amount = (fields.get(name) for name in FIGURES)
    if isinstance(amount, int | float):
        return Figures(fields, amount)
    if isinstance(quantity, int | float) and isinstance(price, int | float):
        return Figures(fields, quantity * price, abs(quantity) * _CENT / 2)
    return Figures(fields)


def _net_prices(
    prices: Sequence[Value], values: Values, quantities: list[Candidate], notation: Notation
) -> Iterator[Candidate]:
    """Of one unit, with its price basis and its discounts."""
    is_surcharged = any(one.numbers != [0] for one in values.get(SURCHARGE, ()))
    discounts = [one for one in values.get(DISCOUNT, ()) if one.numbers != [0]]
    for price in prices[:_MOST_CANDIDATES]:
        for stated, per in product(_candidates([price]), _bases(price, values, notation)):
            one_unit = Candidate(stated.number / per, stated.needs_proof or is_surcharged, _CENT / 2 / per)
            if discounts:
                yield from _discounted(one_unit, price, discounts, quantities)
            else:
                yield one_unit


def _bases(price: Value, values: Values, notation: Notation) -> list[float]:
    """The quantity that the price is for. There is none if that is unclear, or is in another unit than the line."""
    stated = values.get(BASIS, ())
    line_units = [str(one.readings[0]) for one in values.get(UNIT, ()) if one.readings]
    price_units = [unit for one in (price, *stated) if (unit := one.qualifiers.unit)]
    if price_units:
        units = {
            "" if notation.labels.counts_pieces(one) else one.casefold()
            for one in price_units + (line_units or ["pcs"])
        }
        if len(units) > 1:
            return []
    counts = {max(one.numbers, default=0) for one in stated}  # "1.000" is never meant as 1
    counts |= {price.qualifiers.per} if price.qualifiers.per else set()
    return [1] if not counts else list(counts) if len(counts) == 1 and min(counts) > 0 else []


def _discounted(
    unit: Candidate, price: Value, discounts: list[Value], quantities: list[Candidate]
) -> Iterator[Candidate]:
    """A percentage is certain. Any other discount may be one too, a fraction, or money for each unit or for all."""
    if all(len(one.numbers) == 1 for one in discounts):
        sizes = [abs(one.numbers[0]) for one in discounts]
        is_certain = all(map(_is_percentage, discounts)) and not price.qualifiers.is_net and max(sizes) <= 100
        net = unit.number * prod(1 - size / 100 for size in sizes)
        yield Candidate(net, unit.needs_proof or not is_certain, rounding_of(unit.number))
        for size in {*sizes, sum(sizes)}:
            nets = [unit.number * (1 - size), unit.number - size]
            nets += [unit.number - size / one.number for one in quantities if one.number]
            yield from (Candidate(one, True, _CENT) for one in nets)
    if all(one.label.is_column for one in discounts):  # the price may have it taken off already
        yield unit._replace(needs_proof=True)


def _is_percentage(discount: Value) -> bool:
    """A spreadsheet stores 10 % as 0.1."""
    return "%" in discount.text or (discount.qualifiers.is_percent and abs(discount.numbers[0]) >= 1)


def _tidy(number: float) -> float:
    rounded = round(float(number), 6)
    return int(rounded) if rounded.is_integer() else rounded
