"""Finds conditions that load, but cannot do what their writer meant: `code.size != 40` holds for every code."""

import ast
import difflib
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple, cast

from ...base.requests.coupling import CENTRE_NUTS
from ...base.requests.duty import Duty, FeedScrew
from ...base.requests.fields import Quantity, Vocabulary
from ...base.requests.line import Day
from ...base.requests.records import checks_of
from ...codes.code import Bore, Extra
from ...codes.reader import value_of
from ...codes.shape import Field, Role
from ..products import Series
from .columns import FIGURES

_ENDS = ("d1", "d2", "end", "other")


class Domain(NamedTuple):
    """What a name can hold, beside None."""

    is_number: bool
    listed: Collection[str] = ()
    takes: Callable[[str], bool] | None = None  # whether it can hold a text, if not any
    is_date: bool = False
    is_list: bool = False


NUMBER, TEXT = Domain(is_number=True), Domain(is_number=False)
_LIST = Domain(is_number=False, is_list=True)
_BY_TYPE = {"number": NUMBER, "text": TEXT, "date": Domain(is_number=False, is_date=True)}


def domains(series: Mapping[str, Series], vocabulary: Vocabulary, own_columns: Mapping[str, str]) -> dict[str, Domain]:
    """By the name as a rule writes it. `own_columns` has the type of each, such as `item.stock`."""
    every = series.values()
    suffixes = [suffix for one in every for suffix in one.suffixes.values()]

    def one_of(values: Collection[object]) -> Domain:
        listed = [str(value) for value in values if value is not None]
        return Domain(False, listed, listed.__contains__)

    found = {name: _BY_TYPE[kind] for name, kind in own_columns.items()}
    found |= {f"{lines}.{one.name}": _LIST for lines in ("lines", "same_article") for one in vocabulary.line_fields}
    found |= {one.full_name: _BY_TYPE[one.type] for one in vocabulary.line_fields}
    for name in {name: None for one in every for name in one.shape.fields if name not in _ENDS}:
        fields = [one.shape.fields[name] for one in every if name in one.shape.fields]
        listed = [word for one in every for word in one.shape.own_words.get(name, ())]
        found[f"code.{name}"] = found[f"part.{name}"] = _domain_of(fields, listed)
    of_end = dict.fromkeys(("bore", "min_bore", "max_bore", "rank", "torque_limit_nm"), NUMBER) | {
        "name": one_of(_ENDS[:2]),
        "suffix": Domain(
            False, [one.text for one in suffixes], lambda text: any(_is_suffix(one, text) for one in every)
        ),
        **{name: one_of([getattr(one, name) for one in suffixes]) for name in ("hub", "tolerance", "keyway")},
    }
    found |= {f"{end}.{name}": domain for end in _ENDS for name, domain in of_end.items()}
    found |= {
        f"{owner}.{name}": NUMBER
        for owner in ("part", "model")
        for name in (*FIGURES, "permissible_torque_nm", "elements")
    }
    for owner, record in ("duty", Duty), ("screw", FeedScrew):
        found |= {f"{owner}.{name}": NUMBER for name, check in checks_of(record).items() if isinstance(check, Quantity)}
    found["duty.load"] = one_of(vocabulary.lists.get("load_factors", ()))
    found["request.centre_nut"] = found["part.centre_nut"] = one_of(CENTRE_NUTS)
    found["family.name"] = one_of([family.name for one in every for family in one.families.values()])
    return found


def _domain_of(fields: list[Field], listed: list[str]) -> Domain:
    if any(piece.role is Role.NUMBER for field in fields for piece in field.alternatives[0]) and not listed:
        return NUMBER

    def takes(text: str) -> bool:
        values = (value_of(field, text.upper()) for field in fields)
        return text in listed or any((value.value if isinstance(value, Extra) else value) == text for value in values)

    return Domain(False, listed or [word for field in fields for word in field.fixed_words], takes)


def _is_suffix(series: Series, text: str) -> bool:
    field = series.shape.fields["d1"]
    return text in series.suffixes or value_of(field, field.spell(Bore(10, text))) == Bore(10, text)


class Mistake(NamedTuple):
    name: str
    cause: str
    is_certain: bool = True  # or else a value is merely absent from these tables


def lint(source: str, known: Mapping[str, Domain]) -> Iterator[Mistake]:
    """`source` is an expression that compiles."""
    for node in ast.walk(ast.parse(source, mode="eval")):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
            name = ast.unparse(node.func)
            yield Mistake(name, f"`{name}` is a value, not a function. Remove the brackets after it")
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "date" and not _is_a_date(node):
            yield Mistake("line.", f"`{ast.unparse(node)}` is no date. Write one as date('2027-03-31')")
        elif isinstance(node, ast.BoolOp) and isinstance(node.op, ast.Or) and _lists_bare_values(node):
            yield Mistake("", f"`{ast.unparse(node)}` always holds. Write `… in ('A', 'B')`")
        elif isinstance(node, ast.Compare):
            sides = [node.left, *node.comparators]
            for left, operator, right in zip(sides, node.ops, sides[1:], strict=False):
                is_in = isinstance(operator, ast.In | ast.NotIn)
                pairs = [(left, one) for one in getattr(right, "elts", ())] if is_in else [(left, right), (right, left)]
                for named, constant in pairs:
                    name = ast.unparse(named)
                    if name in known and isinstance(constant, ast.Constant):
                        yield from _mismatch(ast.unparse(node), name, known[name], constant.value)


def _is_a_date(call: ast.Call) -> bool:
    try:
        [given] = call.args
        return not isinstance(given, ast.Constant) or bool(Day.of(cast(str, given.value)))
    except (ValueError, AttributeError):
        return False


def _lists_bare_values(node: ast.BoolOp) -> bool:
    first, last = node.values[0], node.values[-1]
    is_equality = isinstance(first, ast.Compare) and isinstance(first.ops[0], ast.Eq)
    return is_equality and isinstance(last, ast.Constant) and type(last.value) in (str, int, float) and bool(last.value)


def _mismatch(comparison: str, name: str, domain: Domain, value: object) -> Iterator[Mistake]:
    opening = f"`{comparison}` cannot work as meant, as `{name}`"
    if domain.is_list:
        yield Mistake(name, f"{opening} is a list. Use sum(…), count(…), max(…) or min(…) of it")
        return
    if value is None or (domain.is_number and not isinstance(value, str)):
        return
    text = str(value)
    if domain.is_date:
        yield Mistake(name, f"{opening} is a date. Write one as date('2027-03-31')")
        return
    if domain.is_number:
        number = text.strip("'\"").rstrip("Nm ").lstrip("L")
        yield Mistake(
            name,
            f"{opening} is a number, not a text. Write it without quotes"
            + (f": {number}" if number[:1].isdigit() else ""),
        )
        return
    alike = [one for one in domain.listed if one.casefold().lstrip("0") == text.casefold().lstrip("0")]
    alike = alike or difflib.get_close_matches(text, domain.listed, n=1, cutoff=0.75)
    if not isinstance(value, str):
        cure = "List the column in `numbers`, or write" if name.startswith(("item.", "customer.")) else "Write"
        yield Mistake(name, f"{opening} is a text, not a number. {cure} '{alike[0] if alike else text}'")
    elif domain.takes and not domain.takes(text):
        cure = f"Did you mean '{alike[0]}'?" if alike else f"It can be {', '.join(dict.fromkeys(domain.listed))}"
        yield Mistake(name, f"{opening} is never '{text}'. {cure}", is_certain=bool(alike))
