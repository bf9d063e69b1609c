"""The kinds of table, and the columns of each. docs/rules-reference.md is generated from here."""

from functools import cache
from typing import Any, NamedTuple

from marshmallow import INCLUDE, RAISE, Schema, ValidationError, fields, validate

from ...base.requests.fields import OurSchema
from ...codes.words import MEANINGS
from ..engine.declarations import InLanguages
from .cells import AnyOf, Bores, Number, Phrase, Phrases, Size

NEEDED_FIGURES = ("rated_torque_nm", "outer_diameter_mm")
FIGURES = {
    "rated_torque_nm": "the permissible torque before small-bore limits; the torque suffix unless given",
    "outer_diameter_mm": "the largest diameter",
    "max_speed_rpm": "the top speed",
    "torsional_stiffness_nm_rad": "the torsional stiffness",
    "axial_stiffness_n_mm": "the axial spring constant",
    "inertia_kgm2": "the moment of inertia",
    "mass_kg": "the mass",
    "element_diameter_mm": "the element's diameter; the outer diameter unless given",
    "length_mm": "the overall length",
    "list_price_jpy": "the list price",
    "offset_mm": "the permissible parallel offset",
    "angle_deg": "the permissible angle, at each element",
    "axial_mm": "the permissible axial displacement, in either direction",
}


class Column(NamedTuple):
    check: fields.Field[Any]
    about: str


class Kind(NamedTuple):
    about: str
    key: tuple[str, ...]  # the columns that tell one row from another, beside `series`
    columns: dict[str, Column]
    selects: bool = False  # the key says what a row applies to, and a key column that is left out matches all
    any_column: bool = False
    has_series: bool = True


def _name(about: str) -> Column:
    return Column(fields.String(required=True), about)


def _optional_name(about: str) -> Column:
    return Column(fields.String(load_default=None), about)


def _figure(about: str) -> Column:
    return Column(Number(allow_none=True), about)


def _needed_figure(about: str) -> Column:
    return Column(Number(required=True), about)


def _whole(**options: Any) -> fields.Integer:
    return fields.Integer(strict=True, validate=validate.Range(min=1), **options)


def _nut_built_in(value: object) -> None:
    if value not in ("always", "never") and not isinstance(value, int | float):
        raise ValidationError("Write always, never, or the d1 below which the nut is built in.")


_SERIES = Column(
    fields.String(
        required=True,
        validate=validate.Regexp(
            r"[A-Z][A-Z0-9]{1,7}\Z", error="Write two to eight capitals or digits, not `{input}`."
        ),
    ),
    "the series: two to eight capital letters or digits, starting with a letter",
)
_FIELD_NAME = validate.Regexp(r"[a-z][a-z0-9_]*\Z", error="Use lower-case letters, digits and underscores.")
_LABEL = Column(
    InLanguages(required=True), "its name in words: a text, or one for each language, as in `{en: …, de: …}`"
)
_SIZES = Column(AnyOf(Size()), "the size or sizes, in quotes")
_TYPES = Column(AnyOf(fields.String()), "the type or types")
_RATINGS = Column(AnyOf(_whole()), "the torque suffix or suffixes")
_HUBS = Column(AnyOf(fields.String()), "the hub or hubs")
_FAMILIES = Column(AnyOf(fields.String()), "the family or families")
_SHAPES = Column(AnyOf(fields.String()), "the shape or shapes, as the formula `shape` gives them")
_TAPERS = Column(AnyOf(Number()), "the taper or flange")
_BORES = Column(Bores(allow_none=True), "a list of bores, or a range such as `8..16`")

KINDS = {
    "series": Kind(
        "a series",
        key=(),
        columns={
            "label": _LABEL,
            "temperature_min_c": Column(Number(signed=True, load_default=None), "the lowest ambient temperature"),
            "temperature_max_c": Column(Number(signed=True, load_default=None), "the highest"),
            "unlisted": Column(
                fields.String(load_default="invalid", validate=validate.OneOf(["invalid", "on_request"])),
                "the verdict of a size or a bore outside the tables: `invalid` unless you write `on_request`",
            ),
        },
    ),
    "other_series": Kind("a series of the maker's that is not checked", key=(), columns={"label": _LABEL}),
    "materials": Kind(
        "what a series is made of. A series without a row is not judged on it",
        key=("cleanroom",),
        columns={
            "cleanroom": _optional_name("the cleanroom option; none unless given"),
            "materials": Column(
                Phrases(required=True), "its materials and finishes, by the values of the words `material`"
            ),
            "label": _LABEL,
        },
    ),
    "words": Kind(
        "words of orders that have one meaning. Your rows add to the built-in ones",
        key=(),
        has_series=False,
        columns={
            "means": Column(
                fields.String(required=True, validate=validate.OneOf(MEANINGS)), "one of the meanings below"
            ),
            "words": Column(Phrases(required=True), "a word or a list of words. Letter case and width do not matter"),
            "value": Column(Phrase(load_default=None), "what the words state, for a meaning that takes a value"),
        },
    ),
    "line_fields": Kind(
        "a field of an order line or of its order. A row with a known name adds headings to that field",
        key=("name",),
        has_series=False,
        columns={
            "name": Column(fields.String(required=True, validate=_FIELD_NAME), "its name, as in `line.NAME`"),
            "of": Column(
                fields.String(load_default=None, validate=validate.OneOf(["line", "order"])),
                "`line` or `order`; `line` unless given",
            ),
            "type": Column(
                fields.String(load_default=None, validate=validate.OneOf(["text", "number", "date"])),
                "`text`, `number` or `date`; `text` unless given",
            ),
            "headings": Column(Phrases(load_default=list), "the headings of its column; its name unless given"),
        },
    ),
    "types": Kind(
        "a type of a series",
        key=("type",),
        columns={
            "type": _name("the type, as codes write it"),
            "elements": Column(_whole(required=True), "the number of elements"),
            "label": _LABEL,
        },
    ),
    "cleanrooms": Kind(
        "a cleanroom option",
        key=("cleanroom",),
        columns={"cleanroom": _name("the option, as codes write it"), "label": _LABEL},
    ),
    "hubs": Kind(
        "a kind of hub",
        key=("hub",),
        columns={
            "hub": _name("its name in other tables"),
            "label": _LABEL,
            "bores": Column(Bores(load_default=None), "all its standard bores; none for a taper or flange"),
        },
    ),
    "tolerances": Kind(
        "a shaft tolerance",
        key=("tolerance",),
        columns={
            "tolerance": _name("its name, such as h7"),
            "also_fits": Column(fields.List(fields.String(), load_default=list), "other shafts that such a bore takes"),
            "bores": Column(Bores(load_default=None), "the only bores made in it; all unless given"),
        },
    ),
    "suffixes": Kind(
        "the letters after a bore. A hub's first is its plain one",
        key=("suffix",),
        columns={
            "suffix": _name('the letters; `""` for a bore without any'),
            "hub": _name("the hub that they stand for"),
            "tolerance": _optional_name("the shaft tolerance"),
            "keyway": _optional_name("the keyway's width tolerance"),
            "rank": Column(_whole(load_default=None), "of two equal bores, the lower rank is written first"),
        },
    ),
    "families": Kind(
        "a pair of hubs that is made",
        key=("family",),
        columns={
            "family": _name("its name in other tables"),
            "label": _LABEL,
            "d1_hub": _name("the hub of d1"),
            "d2_hub": _name("the hub of d2"),
            "types": Column(fields.List(fields.String(), required=True, validate=validate.Length(min=1)), "its types"),
            "cleanroom": Column(fields.Boolean(load_default=False), "true if its codes carry a cleanroom option"),
            "like": _optional_name("another family, whose figures apply wherever this one gives none"),
        },
    ),
    "models": Kind(
        "a size of a family, with its bores. With a taper or flange, `d2` is part of the key",
        key=("family", "size", "rating"),
        columns={
            "family": _name("the family"),
            "size": Column(Size(required=True), "the size, in quotes"),
            "rating": Column(_whole(load_default=None), "the torque suffix. A change without it is to every rating"),
            "d1": Column(
                Bores(required=True), "a list of bores, or a range such as `8..16` of the hub's standard ones"
            ),
            "d2": Column(Bores(required=True), "the same for d2"),
            "extra_bores": Column(Bores(load_default=None), "bores to add to both, except to a taper or flange"),
            "unconfirmed_d1": Column(Bores(load_default=None), "bores of d1 that are answered `on_request`"),
            "nut_built_in": Column(
                fields.Raw(load_default=None, validate=_nut_built_in),
                "for a centre nut: `always`, `never`, or the d1 below which it is built in",
            ),
        },
    ),
    "withdrawn": Kind(
        "models that can no longer be ordered",
        key=("family", "size", "type", "rating"),
        selects=True,
        columns={
            "family": _FAMILIES,
            "size": _SIZES,
            "type": _TYPES,
            "rating": _RATINGS,
            "successor": _optional_name("the size or model to suggest first: `SFC-050` or `SFC-050DA2`"),
        },
    ),
    "figures": Kind(
        "figures of models",
        key=("family", "size", "type", "rating", "d2", "shape"),
        selects=True,
        columns={
            "family": _name("the family"),
            "size": _SIZES,
            "type": _TYPES,
            "rating": _RATINGS,
            "d2": _TAPERS,
            "shape": _SHAPES,
            **{name: _figure(about) for name, about in FIGURES.items()},
        },
    ),
    "hub_figures": Kind(
        "figures of hubs",
        key=("hub", "size", "rating", "bores"),
        selects=True,
        columns={
            "hub": _HUBS,
            "size": _SIZES,
            "rating": _RATINGS,
            "bores": _BORES,
            "bolt": Column(fields.String(), "the bolt's thread"),
            "bolt_count": Column(_whole(), "the bolts in one hub"),
            "small_hub": Column(fields.Boolean(), "true if the hub is turned down, which decides the shape"),
            "shaft_tolerance": Column(fields.String(), "the shaft tolerance, where it is not the suffix's"),
            "also_fits": Column(fields.List(fields.String()), "other shafts that this bore takes"),
            "bore_mm": _figure("the real bore, where the code's number is not it"),
            "hub_diameter_mm": _figure("the hub's diameter"),
            "hub_length_mm": _figure("the hub's length"),
            "torque_limit_nm": _figure("the torque that this bore can hold"),
            "keyway_width_mm": _figure("the width of a keyway that the hub always has"),
            "keyway_height_mm": _figure("its height, across the bore"),
        },
    ),
    "tightening": Kind(
        "a bolt's tightening torque",
        key=("hub", "bolt", "cleanroom"),
        columns={
            "hub": _optional_name("the hub; any unless given"),
            "bolt": _name("the thread"),
            "cleanroom": _optional_name("the cleanroom option; none unless given"),
            "tightening_torque_nm": _needed_figure("the torque, or the top of its range"),
            "tightening_torque_min_nm": Column(Number(load_default=None), "the bottom of its range"),
        },
    ),
    "keyways": Kind(
        "a keyway that can be ordered",
        key=("bore",),
        columns={
            "size": Column(AnyOf(Size()), "the sizes that offer it; all unless given"),
            "bore": _needed_figure("the bore"),
            "keyway_width_mm": _needed_figure("its width"),
            "keyway_height_mm": _needed_figure("its height, across the bore"),
        },
    ),
    "details": Kind(
        "data-sheet cells, in columns of any name. With `hub`, `bores`, `bolt` or `keyway`, it is about one end",
        key=("family", "size", "type", "rating", "d2", "shape", "cleanroom", "hub", "bores", "bolt", "keyway"),
        selects=True,
        any_column=True,
        columns={
            "family": _FAMILIES,
            "size": _SIZES,
            "type": _TYPES,
            "rating": _RATINGS,
            "d2": _TAPERS,
            "shape": _SHAPES,
            "cleanroom": Column(AnyOf(fields.String()), "the cleanroom option or options"),
            "hub": _HUBS,
            "bores": _BORES,
            "bolt": Column(AnyOf(fields.String()), "the thread or threads"),
            "keyway": Column(AnyOf(fields.String()), "the keyway tolerance or tolerances"),
        },
    ),
    "motors": Kind(
        "a row of a quick-selection table",
        key=("power_kw", "speed_rpm"),
        columns={
            "power_kw": _needed_figure("the motor's rated output"),
            "speed_rpm": _needed_figure("its rated speed, or the bottom of a range"),
            "max_speed_rpm": Column(Number(load_default=None), "the top of that range"),
            "rated_torque_nm": _needed_figure("its rated torque"),
            "peak_torque_nm": _needed_figure("its maximum torque"),
            "shaft_mm": _needed_figure("its shaft diameter"),
            "size": Column(Size(required=True), "the size that the maker picks"),
        },
    ),
}


def columns_of(kind: str) -> dict[str, Column]:
    return {"series": _SERIES, **KINDS[kind].columns} if KINDS[kind].has_series else KINDS[kind].columns


@cache
def row_schema(kind: str) -> Schema:
    schema = OurSchema.from_dict({name: column.check for name, column in columns_of(kind).items()})
    return schema(unknown=INCLUDE if KINDS[kind].any_column else RAISE)
