"""Loads a rules folder whole, or says what is wrong with it."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from marshmallow import fields, validate

from ...base.errors import RulesError
from ...base.requests.fields import Bounds, OurSchema, Vocabulary
from ...codes.words import Word, Words
from ..customers import Customers
from ..facts import Index
from ..items import Items
from ..other_series import OtherSeries
from ..products import Series, extra_fields
from ..rulebook import Rulebook
from ..subjects import OwnNames
from .assembly import assemble
from .columns import FIGURES
from .declared import Declared
from .files import BUILT_IN, BUILT_IN_PREFIX, SETTINGS_FILE, Folder, Location, checked, read_file, read_folder
from .line_fields import line_fields_of
from .lint import check_folder
from .table_rows import RowReader
from .tables import Tables
from .yaml_text import LocatedDict

# These lie beneath every folder, even a whole copy.
_ALWAYS = (
    "tables/words.yaml",
    "tables/words-stated.yaml",
    "tables/words-figures.yaml",
    "tables/words-orders.yaml",
    "tables/words-doubts.yaml",
    "tables/materials.yaml",
    "tables/line-fields.yaml",
)
_ALWAYS_RULES = ("checks/65-duty-shaft.yaml", "checks/70-words.yaml")
_GENERAL = "tables/general.yaml"
_GENERAL_LOOKUPS = {"duty_ranges", "load_names", "hub_shafts", "element_kinds", "option_words"}


class _SettingsSchema(OurSchema):
    format = fields.Raw()
    extends = fields.String(required=True, validate=validate.Equal("built-in", error="Write `extends: built-in`."))
    disable = fields.List(fields.String(), load_default=None)


def read_rulebook(path: Path, read_rows: RowReader) -> Rulebook:
    try:
        return _rulebook_of(read_folder(path), read_rows)
    except RulesError as error:
        # Release 1.0 read no file in a folder's root, so a whole folder must open whatever lies there.
        with suppress(RulesError):
            rulebook = _rulebook_of(read_folder(path, with_root_files=False), read_rows)
            return replace(rulebook, warnings=[str(error), *rulebook.warnings])
        raise


def _rulebook_of(folder: Folder, read_rows: RowReader) -> Rulebook:
    tables, declared = Tables(read_rows, own_grammars=folder.grammars), Declared()
    disabled: list[str] = []
    if folder.settings is None:
        layers = [_read_whole(folder, tables, declared)]
    else:
        disabled = checked(_SettingsSchema(), folder.settings, Location(SETTINGS_FILE))["disable"] or []
        layers = [_read_whole(read_folder(BUILT_IN, prefix=BUILT_IN_PREFIX), tables, declared), folder]
        tables.read(folder.root, folder.tables, as_changes=True)
        declared.read(folder.checks, as_changes=True)
        declared.disable(disabled, Location(SETTINGS_FILE, folder.settings.line_of("disable")))
    parser, series, row_warnings = assemble(tables, folder.grammars)
    words = _words(series, tables)
    items, customers = Items(tables.own["items"], parser), Customers(tables.own["customers"], words)
    own_names = OwnNames(
        extra_fields(series),
        item_columns=["code", *items.columns] if items.is_declared else None,
        customer_columns=["customer", *customers.columns] if customers.is_declared else [],
    )
    vocabulary = _vocabulary(series, tables)
    programs = declared.programs(tables.lookups, own_names, vocabulary.line_fields)
    # Of the content, so that comments and line endings do not change it.
    content = [disabled, *((layer.tables, layer.checks) for layer in layers), *tables.files_read.values()]
    content += [grammar.without_comments() for grammar in folder.grammars.values()]
    rulebook = Rulebook(
        version=hashlib.sha256(repr(content).encode()).hexdigest()[:12],
        is_built_in=folder.root == BUILT_IN,
        parser=parser,
        series=series,
        index=Index(series, items if items.is_declared else None),
        items=items,
        customers=customers,
        own_names=own_names,
        programs=programs,
        figures_read={str(read.attribute) for read in programs.part.reads if read.name == "model" and read.attribute},
        replaced_figures=[name for name in programs.part.figures if name in FIGURES],
        vocabulary=vocabulary,
        taper_shaft_hubs={hub for hub, shaft in tables.lookups["hub_shafts"].items() if shaft == "taper"},
        other_series=OtherSeries(tables, series),
        words=words,
        tables=tables,
        declared=declared,
        warnings=tables.warnings + declared.warnings + row_warnings,
    )
    if not rulebook.is_built_in:  # tests check a copy of those, which spares every start the time
        rulebook.warnings[:0] = check_folder(folder, rulebook)
    return rulebook


def _read_whole(folder: Folder, tables: Tables, declared: Declared) -> Folder:
    for name in "tables", "checks":
        if not getattr(folder, name):
            raise RulesError(
                f"{folder.root}: not a rules folder: there are no YAML files in {name}/. "
                f"A folder of changes needs a {SETTINGS_FILE}; `couplint rules init` makes one."
            )
    beneath = {} if folder.root == BUILT_IN else _built_in(_ALWAYS)
    beneath = {name: one for name, one in beneath.items() if one not in folder.tables.values()}
    tables.read(BUILT_IN, beneath)
    tables.read(folder.root, folder.tables)
    declared.read(folder.checks)
    folder.tables |= beneath
    if folder.root != BUILT_IN:
        rules = _built_in(name for name in _ALWAYS_RULES if name not in folder.checks)
        declared.read_beneath(rules)
        folder.checks.update(rules)
    if not tables.lookups.by_name.keys() >= _GENERAL_LOOKUPS:  # a copy from an earlier release lacks some
        general = _built_in([_GENERAL])
        tables.read(BUILT_IN, general, only_new_lookups=True)
        folder.tables |= general
    return folder


def _built_in(names: Iterable[str]) -> dict[str, LocatedDict]:
    return {BUILT_IN_PREFIX + name: read_file(BUILT_IN / name, name) for name in names}


def _words(series: dict[str, Series], tables: Tables) -> Words:
    """The labels of types are words too. "Jaw" is of no concern where a series is called a jaw coupling."""
    listed = [Word(text, row["means"], row["value"]) for row in tables.rows["words"] for text in row["words"]]
    in_names = {word for one in series.values() for word in one.label.english.casefold().split()}
    listed = [word for word in listed if word.means != "concern" or word.text not in in_names]
    labels = {phrase for one in series.values() for phrases in one.type_phrases.values() for phrase in phrases}
    return Words([*(Word(phrase, "type", phrase) for phrase in sorted(labels)), *listed])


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
        line_fields=line_fields_of(tables.rows["line_fields"]),
    )
