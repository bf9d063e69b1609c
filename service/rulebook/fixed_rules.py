"""The rules that are about the text or its cell, not about the product, and so do not stand in the rules folder."""

from ..base.language import Lang, Text
from ..base.results import Finding
from ..codes import syntax
from .engine.declarations import Rule
from .engine.faults import RULE_FAILED


def finding_of(rule: Rule, lang: Lang, span: tuple[int, int] | None = None, **values: object) -> Finding:
    return Finding(rule.id, rule.field or "code", span, allowed=None, message=rule.message.to(lang, **values))


SYNTAX = Rule(
    id=syntax.RULE_ID,
    verdict="invalid",
    require="the text fits the grammar of an order code",
    message=syntax.UNEXPECTED,
    source="the ordering information (ご注文に際して) of each catalogue",
    passes=["SFC - 040 - SA2 - 14 B - 15 B", "sff080ss25bk30bk200n"],
    fails=["SFC-050DA2", "SFC-020DA-28B-8B", "SFC-040SA2-1 4B-15B"],
)
TEXT_ATTACHED = Rule(
    id="text-attached",
    verdict="notice",
    require="with `mixed`, whatever is joined to the code, or looks like an option after it, is a known word",
    message=Text(
        "“{text}” stands next to the code and was not checked. Make sure that it is not an option of the part."
    ),
    source="order lines",
    passes=[{"text": "SFC-030SA2-10B-14B x2"}],
    fails=[{"text": "SFC-030DA2-10B-14B CF"}],
)
OTHER_SERIES = Rule(
    id="other-series",
    field="series",
    verdict="notice",
    require="the text names no series of the table `other_series`",
    message=Text(
        "{series} ({label}) is another series of this maker. We have no catalogue of it, so it was not checked."
    ),
    source="the table `other_series`",
    passes=["SFC-030SA2-10B-14B"],
    fails=["SFS-05S-11H-14H"],
)
DEAD_END = Rule(
    id="dead-end",
    verdict="notice",
    require="some standard code starts with the text; only /v1/complete reports this",
    message=Text("No standard code has “{found}” here. Possible values for {field}: {choices}."),
    source="the tables of standard bores",
    passes=[{"prefix": "SFF-080SS-25B-"}],
    fails=[{"prefix": "SFF-080SS-10B-"}],
)
PARTLY_STRUCK = Rule(
    id="cell-unclear",
    verdict="invalid",
    require="a code is struck out wholly or not at all",
    message=Text("“{struck}” is struck out, so it is unclear what is ordered. Type the code anew."),
    source="order files",
    passes=[{"cell": "a code in plain type"}],
    fails=[{"cell": "a code with one letter struck out"}],
)
UNSAVED_FORMULA = Rule(
    id="cell-unclear",
    verdict="invalid",
    require="a formula in the code column has a saved value",
    message=Text("This cell is a formula without a saved value. Open the workbook, let it calculate, and save it."),
    source="order files",
    passes=[{"cell": "a formula, saved by a spreadsheet"}],
    fails=[{"cell": "a formula, written by a program that does not calculate"}],
)
HIDDEN_ROW = Rule(
    id="row-inactive",
    verdict="notice",
    require="the row is visible",
    message=Text("This row is hidden or filtered out. Is it part of the order?"),
    source="order files",
    passes=[{"row": "visible"}],
    fails=[{"row": "hidden"}],
)
STRUCK_ROW = Rule(
    id="row-inactive",
    verdict="notice",
    require="the code is not struck out",
    message=Text("This line is struck out. Is it part of the order?"),
    source="order files",
    passes=[{"row": "in plain type"}],
    fails=[{"row": "struck out"}],
)

FORMULA_BLANK = Rule(
    id="formula-blank",
    verdict="notice",
    require="no formula in the row reads a cell that an edit has changed",
    message=Text(
        "The formulas in {cells} depend on a changed cell. They are blank until a spreadsheet opens the corrected file."
    ),
    source="order files",
    passes=[{"row": "with a typed price"}],
    fails=[{"row": "with a price that is looked up by the code, after an edit of that code"}],
)

OUTSIDE_CELLS = Rule(
    id="outside-cells",
    verdict="notice",
    require="the code stands in a cell or a line",
    message=Text("This code stands in {place}. Is it part of the order?"),
    source="order files",
    passes=[{"cell": "a code"}],
    fails=[{"text box": "a code"}],
)
NOT_READ = Rule(
    id="not-read",
    verdict="invalid",
    require="each part of a document that may hold order lines can be read",
    message=Text("This part was not read, so check it by hand: {cause}"),
    source="documents",
    passes=[{"page": "text"}],
    fails=[{"page": "a scan"}],
)

QUOTED = Rule(
    id="quoted",
    verdict="notice",
    require="the code does not stand in the quoted part of a reply",
    message=Text("This code stands in the quoted part of a reply, so it may be an old one."),
    source="e-mails",
    passes=[{"line": "Please send SFC-030SA2-10B-14B."}],
    fails=[{"line": "> Please send SFC-030SA2-10B-14B."}],
)

VALUE_UNCLEAR = Rule(
    id="value-unclear",
    verdict="on_request",
    require="each field of the line that a rule reads has exactly one reading",
    message=Text("“{text}” is unclear as the {field}: it cannot be read, or can be read in two ways."),
    source="order files",
    passes=[{"quantity": "2 pcs"}],
    fails=[{"quantity": "1,005"}],
)

NOT_CHECKED = Rule(
    id="not-checked",
    verdict="on_request",
    require="where a whole order is checked, all of it was read and every rule ran",
    message=Text(
        "The order gives no {field} here, so these rules could not check it: {rules}. Ask for it, or check by hand."
    ),
    source="whole orders",
    passes=[{"line": "4 pcs SFC-030SA2-10B-14B, with a rule about the quantity"}],
    fails=[{"line": "SFC-030SA2-10B-14B, with a rule about the quantity"}],
)

BY_SUBJECT = {
    "code": [SYNTAX, OTHER_SERIES],
    "text": [TEXT_ATTACHED],
    "prefix": [DEAD_END],
    "file": [
        PARTLY_STRUCK,
        UNSAVED_FORMULA,
        HIDDEN_ROW,
        STRUCK_ROW,
        FORMULA_BLANK,
        OUTSIDE_CELLS,
        NOT_READ,
        QUOTED,
        VALUE_UNCLEAR,
    ],
    "order": [NOT_CHECKED],
    "rule": [RULE_FAILED],
}
