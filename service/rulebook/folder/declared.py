"""Turns the files in checks/ into one program for each subject."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from marshmallow import fields, validate

from ...base.errors import RulesError
from ...base.language import did_you_mean
from ...base.requests.fields import LineField, OurSchema
from ...codes.code import TABLE_FIELDS
from ..engine.declarations import Formula, FormulaSchema, Rule, RuleSchema
from ..engine.expressions import Names
from ..engine.formula_order import in_running_order
from ..engine.program import Program
from ..subjects import ORDER_NAMES, SUBJECTS, OwnNames
from .files import BUILT_IN_PREFIX, Document, Location, checked
from .lookups import Lookups

DATA_SHEET = "data_sheet"
_NEWER_THAN_LINE_RULES = ("customer", "lines", "same_article")


class _FileSchema(OurSchema):
    format = fields.Raw()
    subject = fields.String(load_default="code", validate=validate.OneOf([*SUBJECTS, DATA_SHEET]))
    anchors = fields.Raw()  # a place for YAML anchors that the examples share
    formulas = fields.List(fields.Raw(), load_default=list)
    rules = fields.List(fields.Raw(), load_default=list)
    entries = fields.List(fields.Raw(), load_default=list)


_FILE, _RULE, _FORMULA = _FileSchema(), RuleSchema(), FormulaSchema()


class Programs(NamedTuple):
    """One for each subject."""

    code: Program
    part: Program
    duty: Program
    line: Program
    order: Program
    clamp_element: Program


@dataclass
class Declared:
    """By subject, in the order of their files."""

    formulas: dict[str, list[Formula]] = field(default_factory=lambda: defaultdict(list))
    rules: dict[str, list[Rule]] = field(default_factory=lambda: defaultdict(list))
    # The lines of a data sheet or a working, as written: they are compiled when first needed.
    entries: dict[str, list[tuple[Location, object]]] = field(default_factory=lambda: defaultdict(list))
    inherited: set[Rule | Formula] = field(default_factory=set)  # the built-in ones beneath a folder of changes
    warnings: list[str] = field(default_factory=list)

    def read(self, documents: Mapping[str, Document], *, as_changes: bool = False) -> None:
        if as_changes:
            self.inherited = {*chain(*self.rules.values()), *chain(*self.formulas.values())}
        for file, document in documents.items():
            content = checked(_FILE, document, Location(file))
            subject = content["subject"]
            if content["entries"] and subject not in (DATA_SHEET, "duty"):
                raise Location(file).error("only the subjects `data_sheet` and `duty` take entries")
            if subject == DATA_SHEET and (content["formulas"] or content["rules"]):
                raise Location(file).error("the subject `data_sheet` takes entries only")
            self.entries[subject] += _located(file, content["entries"], "entry", "key")
            for location, written in _located(file, content["formulas"], "formula", "name"):
                self.formulas[subject].append(Formula(where=str(location), **checked(_FORMULA, written, location)))
            for location, written in _located(file, content["rules"], "rule", "id"):
                rule = checked(_RULE, written, location)
                rule["field"] = rule["field"] or ("order" if subject == "order" else None)
                self.rules[subject].append(
                    Rule(
                        where=str(location),
                        file=file,
                        line=location.line,
                        **rule | {"source": rule["source"] or file.removeprefix(BUILT_IN_PREFIX)},
                    )
                )

    def read_beneath(self, documents: Mapping[str, Document]) -> None:
        """Built-in rules for a whole copy that is older than they are. It keeps the ids that it has itself."""
        built_in = Declared()
        built_in.read(documents)
        own = {rule.id for rules in self.rules.values() for rule in rules}
        for subject, rules in built_in.rules.items():
            named = {formula.name for formula in self.formulas[subject]}
            self.rules[subject] += [rule for rule in rules if rule.id not in own]
            self.formulas[subject][:0] = [one for one in built_in.formulas[subject] if one.name not in named]
            self.inherited |= {*rules, *built_in.formulas[subject]}

    def disable(self, rule_ids: list[str], location: Location) -> None:
        """Only built-in rules go, so that a rule of the user's can take over the id."""
        known = sorted({rule.id for rules in self.rules.values() for rule in rules})
        for rule_id in rule_ids:
            if rule_id not in known:
                close = did_you_mean(rule_id, known)
                raise location.error(f"disable: there is no rule `{rule_id}` that can be switched off{close}")
        own = {rule.id for rules in self.rules.values() for rule in rules if rule not in self.inherited}
        replaced = own & {rule.id for rule in self.inherited if isinstance(rule, Rule)}
        for rules in self.rules.values():
            rules[:] = [
                rule
                for rule in rules
                if rule.id not in rule_ids or (rule.id in replaced and rule not in self.inherited)
            ]

    def programs(self, lookups: Lookups, own: OwnNames, line_fields: Sequence[LineField]) -> Programs:
        if self.formulas["code"]:
            raise RulesError(f"{self.formulas['code'][0].where}: the subject `code` takes rules only")
        if not self.rules["code"]:
            raise RulesError("checks/: there is no rule for codes, so any code would pass")
        inputs = {name: own.added_to(subject.inputs) for name, subject in SUBJECTS.items()}
        first = [name for name in SUBJECTS if name not in ("line", "order")]
        programs = {name: self._program(name, lookups, own, inputs[name]) for name in first}
        of_order, of_part = _names_of_order(own, line_fields), dict.fromkeys(programs["part"].figures, ())
        taken_from_lines = {*lookups.by_name, *of_part} - inputs["part"].keys()
        for_line = self._without_taken("line", {"item": (), **inputs["line"], **of_order}, taken_from_lines)
        for_order = {name: of_order.get(name, ()) for name in inputs["order"]}
        return Programs(
            **programs,
            line=self._program("line", lookups, own, {**of_part, **for_line}),
            order=self._program("order", lookups, own, self._without_taken("order", for_order, {*lookups.by_name})),
        )

    def _without_taken(self, subject: str, names: Names, taken: set[str]) -> Names:
        """A lookup or a formula of an older folder keeps its name."""
        taken = taken | {one.name for one in self.formulas[subject] if one.name in _NEWER_THAN_LINE_RULES}
        return {name: attributes for name, attributes in names.items() if name not in taken & ORDER_NAMES}

    def _program(self, name: str, lookups: Lookups, own: OwnNames, inputs: Names) -> Program:
        subject = SUBJECTS[name]
        for rule in self.rules[name]:
            _check_fields(rule, name, ["code", *TABLE_FIELDS, *own.code_fields])
        built_in = [formula for formula in self.formulas[name] if formula in self.inherited]
        ordered = in_running_order(built_in, self.formulas[name][len(built_in) :])
        self.warnings += ordered.warnings
        program = Program(
            inputs=inputs,
            results=subject.results,
            lookups=lookups.by_name,
            formulas=ordered.formulas,
            rules=self.rules[name],
        )
        if missing := [formula for formula in subject.needs if formula not in program.figures]:
            raise RulesError(f"checks/: the subject `{name}` needs a formula for {', '.join(missing)}")
        return program


def _names_of_order(own: OwnNames, line_fields: Sequence[LineField]) -> Names:
    line, order = ([one.name for one in line_fields if one.of == owner] for owner in ("line", "order"))
    lists = dict.fromkeys(("lines", "same_article"), ("code", "known", *line))
    return {"line": line, "order": order, "customer": own.customer_columns, **lists}


def _located(file: str, declarations: list[object], what: str, name_key: str) -> Iterator[tuple[Location, object]]:
    for number, written in enumerate(declarations, 1):
        name = written.get(name_key) if isinstance(written, dict) else None
        yield Location(file).inside(written, f"{what} {number}" + (f" ({name})" if name else "")), written


def _check_fields(rule: Rule, subject: str, known: list[str]) -> None:
    if subject == "order" and (rule.instead or rule.span or rule.mend):
        raise RulesError(f"{rule.where}: `instead`, `span` and `mend` are about a code, and an order has none")
    blamed = [rule.field] if subject == "code" and rule.field else []
    for name in [*(rule.span or []), *blamed]:
        if name not in known:
            raise RulesError(f"{rule.where}: unknown field `{name}`; a code has {', '.join(known)}")
