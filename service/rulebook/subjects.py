"""What the rules of each subject may read. Users' own rule files rely on these names, so none may go."""

from typing import NamedTuple

from ..base.requests import clamp_element
from ..base.requests.duty import Duty, FeedScrew
from ..base.requests.records import about, checks_of
from ..base.results import Hub
from .engine.expressions import Names
from .engine.statements import TOPICS
from .folder.columns import FIGURES


class Name(NamedTuple):
    about: str
    attributes: dict[str, str]  # each with what it holds


class Subject(NamedTuple):
    about: str
    given: dict[str, Name]
    built: dict[str, Name]  # from the formulas, so only rules can read them
    needs: tuple[str, ...] = ()  # formulas that must exist

    @property
    def inputs(self) -> Names:
        return {name: one.attributes for name, one in self.given.items()}

    @property
    def results(self) -> Names:
        return {name: one.attributes for name, one in self.built.items()}


class OwnNames(NamedTuple):
    """What a user's folder adds for rules to read."""

    code_fields: list[str]
    item_columns: list[str] | None  # None without an `items` table
    customer_columns: list[str]

    def added_to(self, names: Names) -> Names:
        if "code" not in names:
            return names
        item = {} if self.item_columns is None else {"item": self.item_columns}
        return {**names, "code": [*names["code"], *self.code_fields], **item}


def _from_request(record: type, what: str) -> Name:
    return Name(what, {field: about(record, field) for field in checks_of(record)})


_END = {
    "name": "`d1` or `d2`, as the user typed it",
    "bore": "the number in the code",
    "suffix": "the letters after it",
    "hub": "the hub that they stand for",
    "hub_label": "that hub in words",
    "taper_or_flange": "true if the number names a taper or flange",
    "fitting": "the same",
    "tolerance": "the shaft tolerance",
    "tolerance_bores": "the only bores made in that tolerance, or None",
    "keyway": "the keyway tolerance, or None",
    "rank": "the rank of the letters",
    "bores": "the standard bores at this end",
    "min_bore": "the smallest bore of the size at this end",
    "max_bore": "the largest",
    "unconfirmed_bores": "the bores that are on request",
    "ratings": "the torque suffixes that this bore allows",
    "torque_limit_nm": "the torque that this bore can hold, or None",
    "small_hub": "true if the hub is turned down",
}
_CODE = {
    "code": Name(
        "the code; `str(code)` is its spelling",
        {
            "series": "its series",
            "size": "its size, as text",
            "type": "its type",
            "cleanroom": "its cleanroom option, or None",
            "torque": "its torque suffix as a number, or None",
        },
    ),
    "series": Name(
        "its series",
        {
            "unlisted": "as in the table `series`",
            "sizes": "all sizes",
            "types": "all types",
            "cleanrooms": "all cleanroom options",
            "type_labels": "by type, its label",
            "type_phrases": "by type, the phrases of its label",
            "materials": "by cleanroom option, its materials and finishes",
            "material_labels": "the same in words",
            "suffixes": "all letters after a bore",
            "hub_pairs": "the pairs (hub of d1, hub of d2) that are made",
            "keyway_bores": "by size, the bores that can have a keyway",
        },
    ),
    "family": Name(
        "the family of its two hubs, or None",
        {"name": "its name", "label": "its name in words", "sizes": "its sizes", "types": "its types"},
    ),
    "offer": Name(
        "what its size offers in that family, or None",
        {"ratings": "the torque suffixes that d1 allows", "min_bore": "the smallest bore", "max_bore": "the largest"},
    ),
    "withdrawal": Name(
        "its row of the `withdrawn` table, or None", {"successor": "the model to order instead, or None"}
    ),
    "d1": Name("its first end; with `each_end` also `end` and `other`", _END),
    "d2": Name("its second end", _END),
}
_MODEL = {
    **_CODE,
    "model": Name("its model's figures in the tables", {**FIGURES, "nut_built_in": "as in `models`"}),
    "standard": Name("true if no rule about the code objected", {}),
    "request": Name("what the caller said beside the code", {"centre_nut": "how the centre nut should ship, or None"}),
}
_PART = Name(
    "the part; a figure that is not printed is None",
    {
        **dict.fromkeys(("series", "size", "type", "cleanroom"), "as in the code"),
        "elements": "the number of elements",
        **dict.fromkeys(("permissible_torque_nm", "shape", "centre_nut"), "the formula of that name"),
        **dict.fromkeys(("temperature_min_c", "temperature_max_c"), "as in the table `series`"),
        "suspect_figures": "the names of the figures that may be misprinted",
        **FIGURES,
    },
)
_OF_THE_ORDER = {
    "order": Name("the fields of the order. `order.date` is today where none is given", {}),
    "customer": Name("the order's row of the table `customers`, or None", {}),
    "lines": Name(
        "the order's lines. Each of their fields is a list: `sum(lines.amount)`",
        {
            "code": "for each line its code, or else its article or its text",
            "known": "whether each is a code of ours, or an article that you list",
        },
    ),
    "today": Name("today's date. One date less another is a number of days", {}),
    "date": Name("makes a date: `date('2027-03-31')`", {}),
}
# These names are newer than some folders, whose lookups and formulas keep them.
ORDER_NAMES = frozenset({*_OF_THE_ORDER, "line", "same_article", "item"})

SUBJECTS = {
    "code": Subject("every code that parses", _CODE, {}),
    "part": Subject(
        "a code that names a part", _MODEL, {"part": _PART}, needs=("shape", "permissible_torque_nm", "centre_nut")
    ),
    "duty": Subject(
        "a part with a duty",
        {
            **_MODEL,
            "part": _PART,
            "duty": _from_request(Duty, "the duty; a field that was not given is None"),
            "screw": _from_request(FeedScrew, "its feed screw, or None"),
        },
        {},
    ),
    "line": Subject(
        "a code that names a part, or another article that you list, with its order line",
        {
            **_MODEL,
            "part": _PART,
            "line": Name("the fields of the line, as the table `line_fields` declares them", {}),
            "stated": Name(
                "what the [words of the line](words.md) state: for each topic, a list of statements", TOPICS
            ),
            **_OF_THE_ORDER,
            "same_article": Name("the lines with this line's code or article, itself included", {}),
        },
        {},
    ),
    "order": Subject("a [whole order](order-lines.md), once", _OF_THE_ORDER, {}),
    "clamp_element": Subject(
        "an SCE request",
        {
            "element": _from_request(clamp_element.Element, "the element"),
            "load": _from_request(clamp_element.Load, "its load"),
            "hub": _from_request(clamp_element.ElementHub, "the hub"),
            "shaft": _from_request(clamp_element.ElementShaft, "the shaft"),
            "bolt": _from_request(clamp_element.Bolt, "a clamping bolt"),
            "nut": _from_request(clamp_element.Nut, "a clamp nut"),
        },
        {},
    ),
}

_HUB = Name("the figures of the hub at d1, as in a result's `part.d1`", dict.fromkeys(Hub.__dataclass_fields__, ""))
# What the entries of the data sheet read. The attributes of each `printed` are the columns of the `details` tables.
SHEET_NAMES = {
    **_CODE,
    "part": _PART,
    "hub1": _HUB,
    "hub2": _HUB._replace(about="the same at d2"),
    "printed": Name("the cells of `details` for the whole part", {}),
    "printed1": Name("those for d1", {}),
    "printed2": Name("those for d2", {}),
}
SHEET_END_NAMES = {
    "n": Name("with `each_end`: 1 or 2", {}),
    "end": Name("with `each_end`: `d1` or `d2`", _END),
    "hub": _HUB._replace(about="with `each_end`: `hub1` or `hub2`"),
    "printed_end": Name("with `each_end`: `printed1` or `printed2`", {}),
}
