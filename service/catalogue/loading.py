"""Loads a rules folder whole, or says what is wrong with it."""

import hashlib
import os
from dataclasses import dataclass
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

from marshmallow import Schema, fields, validate

from ..base.errors import RulesError
from ..engine.declarations import FormulaSchema, RuleSchema
from ..engine.program import Entry, Program
from ..parsing.parser import PIECE_FIELDS
from ..schemas.fields import Vocabulary
from .assembly import assemble
from .facts import Index
from .files import checked, read_folder
from .products import Series
from .subjects import SUBJECTS
from .tables import read_tables

BUILT_IN = Path(str(resources.files("couplint.rules")))
CODE_FIELDS = ("code", *dict.fromkeys(PIECE_FIELDS))


class _ChecksFileSchema(Schema):
    format = fields.Raw()
    subject = fields.String(load_default="code", validate=validate.OneOf(list(SUBJECTS)))
    anchors = fields.Raw()  # a place for YAML anchors that the examples share
    formulas = fields.List(fields.Raw(), load_default=list)
    rules = fields.List(fields.Raw(), load_default=list)


_FILE, _RULE, _FORMULA = _ChecksFileSchema(), RuleSchema(), FormulaSchema()


@dataclass(frozen=True, eq=False)
class Catalogue:
    """Everything in one rules folder."""

    version: str
    series: dict[str, Series]
    index: Index
    programs: dict[str, Program]  # by subject
    vocabulary: Vocabulary
    tables: list[dict[str, Any]]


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
    # Of the content, so that comments and line endings do not change it.
    version = hashlib.sha256(repr((table_files, check_files)).encode()).hexdigest()[:12]
    tables = read_tables(table_files)
    series = assemble(tables)
    vocabulary = {
        **tables.lookups,
        "series": series,
        "cleanrooms": {name: None for one in series.values() for name in one.cleanrooms},
        "fastenings": {s.hub: None for one in series.values() for s in one.suffixes.values() if not s.fitting},
        "keyways": {s.keyway: None for one in series.values() for s in one.suffixes.values() if s.keyway},
        "tolerances": {fit: None for one in series.values() for s in one.suffixes.values() for fit in s.fits},
    }
    programs = _programs(check_files, tables.lookups)
    return Catalogue(version, series, Index(series), programs, vocabulary, tables.published)


def _programs(documents: dict[str, dict[str, Any]], lookups: dict[str, Any]) -> dict[str, Program]:
    formulas: dict[str, list[Entry]] = {subject: [] for subject in SUBJECTS}
    rules: dict[str, list[Entry]] = {subject: [] for subject in SUBJECTS}
    for file, document in documents.items():
        content = checked(_FILE, document, file)
        formulas[content["subject"]] += _entries(_FORMULA, content["formulas"], f"{file}, formula", "name")
        rules[content["subject"]] += _entries(_RULE, content["rules"], f"{file}, rule", "id")
    if formulas["code"]:
        raise RulesError(f"{formulas['code'][0].where}: the subject `code` takes rules only")
    if not rules["code"]:
        raise RulesError("checks/: there is no rule for codes, so any code would pass")
    programs = {}
    for name, subject in SUBJECTS.items():
        for entry in rules[name]:
            _check_fields(entry, name)
        program = programs[name] = Program(subject.inputs, subject.results, lookups, formulas[name], rules[name])
        if missing := [formula for formula in subject.needs if formula not in program.figures]:
            raise RulesError(f"checks/: the subject `{name}` needs a formula for {', '.join(missing)}")
    return programs


def _entries(schema: Schema, written: list[Any], where: str, key: str) -> list[Entry]:
    entries = []
    for number, declaration in enumerate(written, 1):
        name = declaration.get(key) if isinstance(declaration, dict) else None
        place = f"{where} {number}" + (f" ({name})" if name else "")
        entries.append(Entry(place, checked(schema, declaration, place)))
    return entries


def _check_fields(entry: Entry, subject: str) -> None:
    rule = entry.data
    named = [*(rule["span"] or []), *([rule["field"]] if subject == "code" and rule["field"] else [])]
    for field in named:
        if field not in CODE_FIELDS:
            raise RulesError(f"{entry.where}: unknown field `{field}`; a code has {', '.join(CODE_FIELDS)}")
