"""Loads a rules folder whole, or says what is wrong with it."""

import hashlib
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from importlib import resources
from pathlib import Path

from marshmallow import fields, validate

from ..base.errors import RulesError
from ..parsing.cleaning import clean
from ..parsing.grammar_text import GrammarFile
from ..parsing.parser import Parser
from ..schemas.fields import Bounds, OurSchema, Vocabulary
from .assembly import assemble
from .declared import Declared, Programs
from .facts import Index
from .files import SETTINGS_FILE, Folder, Location, checked, read_file, read_folder
from .other_series import OtherSeries
from .products import Series, extra_fields
from .tables import Tables

BUILT_IN = Path(str(resources.files("couplint.rules")))
_GENERAL = "tables/general.yaml"
_GENERAL_LOOKUPS = {"duty_ranges", "load_names", "hub_shafts", "element_kinds", "option_words"}


class _SettingsSchema(OurSchema):
    format = fields.Raw()
    extends = fields.String(required=True, validate=validate.Equal("built-in", error="Write `extends: built-in`."))
    disable = fields.List(fields.String(), load_default=None)


@dataclass(frozen=True, eq=False, kw_only=True)
class CatalogueData:
    """Everything in one rules folder."""

    version: str
    parser: Parser
    series: dict[str, Series]
    index: Index
    programs: Programs
    vocabulary: Vocabulary
    taper_shaft_hubs: set[str]
    other_series: OtherSeries
    option_words: list[str]  # cleaned, as the text is in which they are looked for
    tables: Tables
    declared: Declared
    warnings: list[str]  # of faults that do not stop the folder from opening


def configured_folder() -> Path:
    return Path(os.environ.get("COUPLINT_RULES") or BUILT_IN)


def configured_catalogue() -> CatalogueData:
    """The catalogue that COUPLINT_RULES names, or the built-in one. A folder is read once in a process."""
    return _load_once(os.environ.get("COUPLINT_RULES"))


@cache
def _load_once(_setting: str | None) -> CatalogueData:
    return load_catalogue(configured_folder())


def load_catalogue(path: Path) -> CatalogueData:
    try:
        return _catalogue_of(path, read_folder(path))
    except RulesError as error:
        # Release 1.0 read no file in a folder's root, so a whole folder must open whatever lies there.
        with suppress(RulesError):
            catalogue = _catalogue_of(path, read_folder(path, with_root_files=False))
            return replace(catalogue, warnings=[str(error), *catalogue.warnings])
        raise


def _catalogue_of(path: Path, folder: Folder) -> CatalogueData:
    tables, declared = Tables(own_grammars=list(folder.grammars)), Declared()
    disabled: list[str] = []
    if folder.settings is None:
        layers = [_read_whole(path, folder, tables, declared)]
    else:
        disabled = checked(_SettingsSchema(), folder.settings, Location(SETTINGS_FILE))["disable"] or []
        layers = [_read_whole(BUILT_IN, read_folder(BUILT_IN, prefix="built-in/"), tables, declared), folder]
        tables.read(folder.tables, as_changes=True)
        declared.read(folder.checks, as_changes=True)
        declared.disable(disabled, Location(SETTINGS_FILE, folder.settings.line_of("disable")))
    parser, series, row_warnings = assemble(tables, folder.grammars)
    programs = declared.programs(tables.lookups, extra_fields(series))
    _check_open_fields(folder, series, programs)
    if tables.rows["withdrawn"] and not any("withdrawal" in check.reads for check in programs.code.checks):
        raise tables.rows["withdrawn"][0].error("no rule reads `withdrawal`, so this row would have no effect")
    for row in tables.rows["series"]:
        if row["unlisted"] == "on_request" and ("series", "unlisted") not in programs.code.reads:
            raise row.error(
                "no rule reads `series.unlisted`, so it would have no effect. Copy the newer built-in rules"
            )
    # Of the content, so that comments and line endings do not change it.
    content = repr(
        [
            disabled,
            *((layer.tables, layer.checks) for layer in layers),
            *map(_without_comments, folder.grammars.values()),
        ]
    )
    return CatalogueData(
        version=hashlib.sha256(content.encode()).hexdigest()[:12],
        parser=parser,
        series=series,
        index=Index(series),
        programs=programs,
        vocabulary=_vocabulary(series, tables),
        taper_shaft_hubs={hub for hub, shaft in tables.lookups["hub_shafts"].items() if shaft == "taper"},
        other_series=OtherSeries(tables, series),
        option_words=[clean(str(word)) for word in tables.lookups["option_words"]],
        tables=tables,
        declared=declared,
        warnings=folder.passed_over + tables.warnings + row_warnings,
    )


def _without_comments(grammar: GrammarFile) -> list[str]:
    return [grammar.name, *re.sub(r"(^|\s)//.*", "", grammar.text).split()]


def _check_open_fields(folder: Folder, series: dict[str, Series], programs: Programs) -> None:
    """Without a rule, any length at all would be valid."""
    read = {read.attribute for program in programs for read in program.reads if read.name == "code"}
    for name, grammar in folder.grammars.items():
        for field in series[name].shape.extras:
            if field.is_open and field.name not in read:
                cause = f"no rule reads `code.{field.name}`, so any value would be valid. Add a rule in checks/"
                raise grammar.error(cause, field.name)


def _read_whole(path: Path, folder: Folder, tables: Tables, declared: Declared) -> Folder:
    for name in "tables", "checks":
        if not getattr(folder, name):
            raise RulesError(
                f"{path}: not a rules folder: there are no YAML files in {name}/. "
                f"A folder of changes needs a {SETTINGS_FILE}; `couplint rules init` makes one."
            )
    tables.read(folder.tables)
    declared.read(folder.checks)
    if not tables.lookups.by_name.keys() >= _GENERAL_LOOKUPS:  # a copy from an earlier release lacks some
        general = {f"built-in/{_GENERAL}": read_file(BUILT_IN / _GENERAL, _GENERAL)}
        tables.read(general, only_new_lookups=True)
        folder.tables |= general
    return folder


def _vocabulary(series: dict[str, Series], tables: Tables) -> Vocabulary:
    suffixes = [suffix for one in series.values() for suffix in one.suffixes.values()]
    lists: dict[str, Iterable[object]] = {
        **tables.lookups.by_name,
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
