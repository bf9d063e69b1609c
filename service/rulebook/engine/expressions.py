"""Checks the expressions of a rule. Only rule files get here, never request text."""

import ast
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from types import CodeType
from typing import NamedTuple

import evalidate

from ...base.errors import RulesError
from ...base.language import did_you_mean
from .functions import CONSTANTS, FUNCTIONS, NEWER_FUNCTIONS

# The names that an expression may read, each with its attributes.
Names = Mapping[str, Collection[str]]


class ExpressionError(Exception):
    pass


@contextmanager
def blaming(where: str) -> Iterator[None]:
    """Names the place in the rules folder of a faulty expression."""
    try:
        yield
    except ExpressionError as error:
        raise RulesError(f"{where}: {error}") from None


class _AnyAttribute:
    """evalidate has one list of attributes for all names; `compile_expression` checks each name's own."""

    def __contains__(self, attribute: str) -> bool:
        return True


_MODEL = evalidate.EvalModel(
    nodes=[
        *evalidate.base_eval_model.nodes,
        *("FloorDiv", "Set", "Slice", "UAdd"),
        *("Attribute", "Call", "Dict", "List", "ListComp", "Mult", "Pow", "Store", "Tuple", "comprehension"),
    ],
    allowed_functions=[*FUNCTIONS, "date"],
    attributes=_AnyAttribute(),
)


class Read(NamedTuple):
    name: str
    attribute: str | None


class Expression(NamedTuple):
    source: str
    code: CodeType
    reads: tuple[Read, ...]
    own_attributes: tuple[Read, ...]  # of a comprehension's own variables


def compile_expression(source: str, names: Names) -> Expression:
    expression = _parse(source.strip())
    for name, attribute in expression.reads:
        if name not in names:
            raise ExpressionError(_unknown(name, names))
        if attribute is not None and attribute not in names[name]:
            raise ExpressionError(_unknown(f"{name}.{attribute}", [f"{name}.{known}" for known in names[name]]))
    for name, attribute in expression.own_attributes:
        if not any(attribute in attributes for attributes in names.values()):
            raise ExpressionError(
                _unknown(f"{name}.{attribute}", [f"{name}.{one}" for known in names.values() for one in known])
            )
    return expression


def names_read(source: str) -> set[str]:
    return {read.name for read in _parse(source.strip()).reads}


@cache
def _parse(source: str) -> Expression:
    try:
        if "\n" in source or "#" in source:  # it is spliced into a single line, so its comments must go
            source = ast.unparse(ast.parse(f"({source}\n)", mode="eval"))
        checked = evalidate.Expr(source, model=_MODEL)
    except (SyntaxError, ValueError, evalidate.CompilationException):
        raise ExpressionError(f"cannot use `{' '.join(source.split())}`: it is not a complete expression") from None
    except evalidate.EvalException:
        raise ExpressionError(f"cannot use `{source}`: {_what_is_not_allowed(source)}") from None
    nodes = list(ast.walk(checked.node))
    own = {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
    calls = [node for node in nodes if isinstance(node, ast.Call)]
    called = {ast.unparse(call.func) for call in calls}
    not_from_outside = {*own, *FUNCTIONS.keys() - (NEWER_FUNCTIONS - called), *CONSTANTS}
    before_a_dot = {node.value for node in nodes if isinstance(node, ast.Attribute)}
    reads: list[Read] = []
    for node in nodes:
        if isinstance(node, ast.Attribute):
            if not isinstance(node.value, ast.Name):
                raise ExpressionError(f"unknown name `{ast.unparse(node)}`")
            reads.append(Read(node.value.id, node.attr))
        elif isinstance(node, ast.Name) and node not in before_a_dot and node.id not in not_from_outside:
            reads.append(Read(node.id, None))
    outer = tuple(read for read in reads if read.name not in own)
    shadowed = (Read(name, None) for name in own and own & _names_outside_comprehensions(checked.node))
    code = checked.code
    if "given" in called:
        source = _with_fields_named(checked.node, calls)
        code = compile(source, "<rule>", "eval")
    return Expression(source, code, (*outer, *shadowed), tuple(read for read in reads if read.name in own))


def _with_fields_named(tree: ast.AST, calls: list[ast.Call]) -> str:
    """`given(line.project)` becomes `given(line, 'project')`, as reading a missing field would stop the rule."""
    for call in (one for one in calls if ast.unparse(one.func) == "given"):
        match call.args:
            case [ast.Attribute(value=owner, attr=field)]:
                call.args = [owner, ast.Constant(field)]
            case _:
                raise ExpressionError(f"cannot use `{ast.unparse(call)}`: name one field, as in given(line.project)")
    return ast.unparse(tree)


def _names_outside_comprehensions(node: ast.AST) -> set[str]:
    if isinstance(node, ast.ListComp):
        return _names_outside_comprehensions(node.generators[0].iter)
    own = {node.id} if isinstance(node, ast.Name) else set()
    return own.union(*map(_names_outside_comprehensions, ast.iter_child_nodes(node)))


def _what_is_not_allowed(source: str) -> str:
    for node in ast.walk(ast.parse(source, mode="eval")):
        if isinstance(node, ast.Call) and (name := ast.unparse(node.func)) not in _MODEL.allowed_functions:
            return f"`{name}` is not one of the functions {', '.join(sorted(FUNCTIONS))}"
    return "a rule may use arithmetic, comparisons, and, or, not, in, if-else, lists and their comprehensions"


def _unknown(name: str, known: Collection[str]) -> str:
    return f"unknown name `{name}`{did_you_mean(name, known)}"
