"""Loads a rules folder whole, or says what is wrong with it."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib import resources
from pathlib import Path
from typing import NamedTuple

from marshmallow import Schema, fields, validate

from ..base.errors import RulesError
from ..engine.declarations import Formula, FormulaSchema, Rule, RuleSchema
from ..engine.program import Program
from ..parsing.parser import PIECE_FIELDS
from ..schemas.fields import Bounds, Vocabulary
from .assembly import assemble
from .facts import Index
from .files import Document, checked, read_file, read_folder
from .products import Series
from .subjects import SUBJECTS
from .tables import Tables, read_tables

BUILT_IN = Path(str(resources.files("couplint.rules")))
_CODE_FIELDS = ("code", *dict.fromkeys(PIECE_FIELDS))
_GENERAL = "tables/general.yaml"
_GENERAL_LOOKUPS = {"duty_ranges", "load_names", "hub_shafts", "element_kinds"}


class _ChecksFileSchema(Schema):
    format = fields.Raw()
    subject = fields.String(load_default="code", validate=validate.OneOf(list(SUBJECTS)))
    anchors = fields.Raw()  # a place for YAML anchors that the examples share
    formulas = fields.List(fields.Raw(), load_default=list)
    rules = fields.List(fields.Raw(), load_default=list)


_FILE, _RULE, _FORMULA = _ChecksFileSchema(), RuleSchema(), FormulaSchema()


class Programs(NamedTuple):
    """One for each subject."""

    code: Program
    part: Program
    duty: Program
    clamp_element: Program


@dataclass(frozen=True, eq=False, kw_only=True)
class Catalogue:
    """Everything in one rules folder."""

    version: str
    series: dict[str, Series]
    index: Index
    programs: Programs
    vocabulary: Vocabulary
    taper_shaft_hubs: set[str]
    tables: Tables


def configured_folder() -> Path:
    return Path(os.environ.get("COUPLINT_RULES") or BUILT_IN)


def configured_catalogue() -> Catalogue:
    """The catalogue that COUPLINT_RULES names, or the built-in one. A folder is read once in a process."""
    return _load_once(os.environ.get("COUPLINT_RULES"))


@cache
def _load_once(_setting: str | None) -> Catalogue:
    return load_catalogue(configured_folder())


def load_catalogue(folder: Path) -> Catalogue:
    table_files, check_files = read_folder(folder, "tables"), read_folder(folder, "checks")
    tables = read_tables(table_files)
    if not tables.lookups.keys() >= _GENERAL_LOOKUPS:
        table_files[_GENERAL] = general = read_file(BUILT_IN / _GENERAL, _GENERAL)
        tables.add_missing_lookups(read_tables({_GENERAL: general}))
    series = assemble(tables)
    return Catalogue(
        # Of the content, so that comments and line endings do not change it.
        version=hashlib.sha256(repr((table_files, check_files)).encode()).hexdigest()[:12],
        series=series,
        index=Index(series),
        programs=_programs(check_files, tables),
        vocabulary=_vocabulary(series, tables),
        taper_shaft_hubs={hub for hub, shaft in tables.lookups["hub_shafts"].items() if shaft == "taper"},
        tables=tables,
    )


def _vocabulary(series: dict[str, Series], tables: Tables) -> Vocabulary:
    suffixes = [suffix for one in series.values() for suffix in one.suffixes.values()]
    lists: dict[str, Iterable[object]] = {
        **tables.lookups,
        "series": series,
        "cleanrooms": [name for one in series.values() for name in one.cleanrooms],
        "fastenings": [suffix.hub for suffix in suffixes if not suffix.taper_or_flange],
        "keyways": [suffix.keyway for suffix in suffixes if suffix.keyway],
        "tolerances": [fit for suffix in suffixes for fit in suffix.fits],
    }
    ranges = tables.lookups["duty_ranges"]
    return Vocabulary(
        lists={name: list(dict.fromkeys(values)) for name, values in lists.items()},
        bounds={field: Bounds(least, ranges["most"][field]) for field, least in ranges["least"].items()},
    )


def _programs(documents: dict[str, Document], tables: Tables) -> Programs:
    formulas: dict[str, list[Formula]] = {subject: [] for subject in SUBJECTS}
    rules: dict[str, list[Rule]] = {subject: [] for subject in SUBJECTS}
    for file, document in documents.items():
        content = checked(_FILE, document, file)
        for where, written in _placed(content["formulas"], f"{file}, formula", "name"):
            formulas[content["subject"]].append(Formula(where=where, **checked(_FORMULA, written, where)))
        for where, written in _placed(content["rules"], f"{file}, rule", "id"):
            rules[content["subject"]].append(Rule(where=where, **checked(_RULE, written, where)))
    if formulas["code"]:
        raise RulesError(f"{formulas['code'][0].where}: the subject `code` takes rules only")
    if not rules["code"]:
        raise RulesError("checks/: there is no rule for codes, so any code would pass")
    return Programs(**{name: _program(name, tables, formulas[name], rules[name]) for name in SUBJECTS})


def _program(name: str, tables: Tables, formulas: list[Formula], rules: list[Rule]) -> Program:
    subject = SUBJECTS[name]
    for rule in rules:
        _check_fields(rule, name)
    program = Program(
        inputs=subject.inputs, results=subject.results, lookups=tables.lookups, formulas=formulas, rules=rules
    )
    if missing := [formula for formula in subject.needs if formula not in program.figures]:
        raise RulesError(f"checks/: the subject `{name}` needs a formula for {', '.join(missing)}")
    return program


def _placed(declarations: list[object], where: str, name_key: str) -> Iterator[tuple[str, object]]:
    for number, declaration in enumerate(declarations, 1):
        name = declaration.get(name_key) if isinstance(declaration, dict) else None
        yield f"{where} {number}" + (f" ({name})" if name else ""), declaration


def _check_fields(rule: Rule, subject: str) -> None:
    blamed = [rule.field] if subject == "code" and rule.field else []
    for field in [*(rule.span or []), *blamed]:
        if field not in _CODE_FIELDS:
            raise RulesError(f"{rule.where}: unknown field `{field}`; a code has {', '.join(_CODE_FIELDS)}")
