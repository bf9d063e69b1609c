"""The formulas and rules of one subject, compiled once into two plain functions."""

import keyword
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..base.errors import RulesError
from ..base.language import LANGUAGES, Lang
from .expressions import Expression, ExpressionError, Names, Template, compile_expression
from .functions import CONSTANTS, FUNCTIONS

Scope = dict[str, Any]
ENDS = (("d1", "d2"), ("d2", "d1"))


class Entry(NamedTuple):
    """A declaration from a rules file, and where it stands there."""

    where: str
    data: dict[str, Any]


@dataclass(frozen=True, slots=True, eq=False)
class Check:
    """A rule, ready to run. A rule with `each_end` becomes two checks."""

    entry: Entry
    id: str
    verdict: str
    mend: str | None
    field: str
    span: tuple[str, ...]
    ends: tuple[str, str] | None
    fires: str
    reads: frozenset[str]
    allowed: Expression | None
    messages: Mapping[Lang, Template]


class Program:
    def __init__(
        self, inputs: Names, results: Names, tables: Scope, formulas: Sequence[Entry], rules: Sequence[Entry]
    ) -> None:
        """Formulas read `inputs`, `tables` and earlier formulas. Rules read all those, and `results`."""
        self._globals = {**FUNCTIONS, **CONSTANTS, **tables}
        names = {**dict.fromkeys(tables, ()), **inputs}
        self.figures: list[str] = []
        lines = [(entry, self._assignment(entry, names, results)) for entry in formulas]
        self.checks = [check for entry in rules for check in _checks(entry, {**names, **results})]

        values = ", ".join(f"{name!r}: {name}" for name in self.figures)
        start = "".join(f"{name} = " for name in self.figures) + "None"
        self._compute = self._function([*inputs], start, lines, f"{{{values}}}")
        lines = [(check.entry, _test(index, check)) for index, check in enumerate(self.checks)]
        self._check = self._function([*inputs, *results, *self.figures], "FIRED = []", lines, "FIRED")

    def compute(self, scope: Scope) -> Scope:
        """The value of every formula; None where no `when` applied."""
        figures: Scope = self._compute(scope)
        return figures

    def run(self, scope: Scope) -> list[Check]:
        """The checks that fire, in order. A field gets only its first error, as later ones would be consequences."""
        fired: list[Check] = self._check(scope)
        if len(fired) < 2:
            return fired
        blamed: set[str] = set()
        kept = []
        for check in fired:
            if check.verdict == "notice" or check.mend == "swap":
                kept.append(check)
            elif check.field not in blamed:
                blamed.add(check.field)
                kept.append(check)
        return kept

    def describe(self, check: Check, scope: Scope, lang: Lang) -> tuple[str, list[str] | None]:
        """The message of a check that fired, and the values that would do."""
        scope = {**scope, "__builtins__": self._globals}
        if check.ends:
            scope["end"], scope["other"] = scope[check.ends[0]], scope[check.ends[1]]
        try:
            allowed = scope["allowed"] = eval(check.allowed.code, scope) if check.allowed else None
            return check.messages[lang].render(scope, lang), [str(value) for value in allowed] if allowed else None
        except Exception as error:
            raise RulesError(f"{check.entry.where}: cannot be evaluated: {error}") from error

    def _assignment(self, entry: Entry, names: dict[str, Any], results: Names) -> str:
        name, when = entry.data["name"], entry.data["when"]
        with _located(entry):
            taken = name in names or name in results or name in self._globals or name in ("end", "other", "allowed")
            if keyword.iskeyword(name) or (taken and name not in self.figures):
                raise ExpressionError(f"the name `{name}` is taken")
            value = compile_expression(entry.data["value"], names).source
            condition = compile_expression(when or "True", names).source
        if name not in self.figures:
            self.figures.append(name)
            names[name] = ()
        return f"if {name} is None and ({condition}): {name} = TIDY(({value}))"

    def _function(
        self, arguments: list[str], start: str, lines: Sequence[tuple[Entry, str]], result: str
    ) -> Callable[[Scope], Any]:
        """One function for all the lines, which costs a fraction of one call for each."""
        unpack = "; ".join(f"{name} = SCOPE[{name!r}]" for name in arguments)
        body = [unpack, start, *(line for _, line in lines), f"return {result}"]
        namespace = {"__builtins__": self._globals, "TIDY": _tidy, "CHECKS": self.checks}
        exec("def run(SCOPE):\n " + "\n ".join(body), namespace)
        run: Any = namespace["run"]
        entries = [entry for entry, line in lines for _ in line.splitlines()]
        first_line = 4

        def guarded(scope: Scope) -> Any:
            try:
                return run(scope)
            except Exception as error:
                frame: Any = error.__traceback__
                where = entries[frame.tb_next.tb_lineno - first_line].where
                raise RulesError(f"{where}: cannot be evaluated: {error}") from error

        return guarded


def reported(figures: Scope) -> dict[str, Any]:
    """The formulas that callers see; a leading underscore keeps one private."""
    return {name: value for name, value in figures.items() if not name.startswith("_")}


def _tidy(value: Any) -> Any:
    """Drops binary noise, so that 10 / 1.2 * 1.2 does not exceed a limit of 10."""
    return float(f"{value:.12g}") if type(value) is float else value


def _test(index: int, check: Check) -> str:
    bind = "end, other = {}, {}\n ".format(*check.ends) if check.ends else ""
    return f"{bind}if {check.fires}: FIRED += (CHECKS[{index}],)"


def _checks(entry: Entry, names: Names) -> Iterator[Check]:
    rule = entry.data
    with _located(entry):
        if rule["each_end"]:
            if "d1" not in names:
                raise ExpressionError("each_end needs a subject with two ends")
            names = {**names, "end": names["d1"], "other": names["d1"]}
        when = compile_expression(rule["when"] or "True", names)
        require = compile_expression(rule["require"], names)
        allowed = compile_expression(rule["allowed"], names) if rule["allowed"] else None
        names = {**names, "allowed": ()} if allowed else names
        messages = {lang: Template(rule["message"].to(lang), names) for lang in LANGUAGES}
    fires = f"({when.source}) and not ({require.source})"
    for ends in ENDS if rule["each_end"] else (None,):
        field = rule["field"] or (ends[0] if ends else "code")
        bound = dict(zip(("end", "other"), ends or (), strict=False))
        reads = frozenset(bound.get(name, name) for name, _ in when.reads + require.reads)
        span = tuple(rule["span"] or [field])
        yield Check(
            entry, rule["id"], rule["verdict"], rule["mend"], field, span, ends, fires, reads, allowed, messages
        )


@contextmanager
def _located(entry: Entry) -> Iterator[None]:
    try:
        yield
    except ExpressionError as error:
        raise RulesError(f"{entry.where}: {error}") from None
