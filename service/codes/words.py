"""The words of orders, such as units and column headings, with their meanings. They come from the tables `words`."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from .cleaning import clean
from .grammar_text import MATCHES_NOTHING, longest_first

# These bear on an order's quantities, prices and dates, and say nothing about the part.
OF_FIGURES = {
    "piece": "a further unit that counts single pieces, as a `unit` does",
    "pack": "a unit that holds several pieces, such as a box",
    "bulk_unit": "a unit of length, weight or volume",
    "per": "stands beside the quantity that a price is for, as in `per 100`",
    "number_word": "such a quantity in letters. Its value is the number",
    "at_price": "stands before the price of one unit",
    "by_date": "stands before a delivery date",
    "date_format": "says how dates are written. Its value is `dmy`, `mdy` or `ymd`",
    "net": "says that a figure is without tax",
    "gross": "says that a figure includes tax",
    "plain_word": "may stand beside a figure or its label, and does not change it",
    "doubt": "makes a figure beside it unclear",
    "range": "stands between two numbers, and makes both unclear",
    "for_all": "stands before a price that may be for the whole quantity",
    "correction": "says that a figure was changed, which makes the line's figures unclear",
    "other_value": "in a heading, marks a second quantity, price or date, which has to agree with the first",
    "prices": "shows that a sentence outside the lines is about their prices",
    "including": "before a `tax` in such a sentence, says that they include it",
    "denial": "says that such a sentence does not hold",
    "price_basis": "labels the quantity that a price is for",
    "list_price": "labels a price that counts only if the line's amount confirms it",
    "discount": "labels a discount",
    "surcharge": "labels something else that changes a price",
    "charge": "labels freight and the like, which is no order line",
    "tax": "labels a tax",
    "other_label": "labels something that we do not read",
    "vague_label": "a label of a field that counts only where the field has no other",
    "firm": "shows that a name under a vague label, such as `Buyer`, is a firm's and not a person's",
    "dated": "stands between an order's number and its date",
    "forward": "starts the subject of a forwarded mail, or the line above it",
    "mail_from": "labels the sender of a forwarded mail",
    "mail_date": "labels its date",
}
# These bear on the verdict of a whole order.
OF_WHOLE_ORDERS = {
    "amendment": "in a mail's subject or text, may change its order and so holds it",
    "loose_amendment": "does the same in the subject, or in the text beside an attached order",
    "line_word": "before a number, is a `loose_amendment` too: `line 2`",
    "paperwork": "shows that a sentence with a `loose_amendment`, `as_before` or a discount is not about the goods",
    "courtesy": "shows that a sentence of a mail is a usual one. Any other long one holds the order",
    "as_before": "orders something by an earlier order, which holds a line that names no known article",
    "also": "in a sentence with `as_before`, orders that beside the lines",
    "goods": "with an `amendment` or a `loose_amendment`, holds the document whose sentence it is in",
    "no_article": "holds a line that says nothing else",
    "page": "stands by a page's number and the count of pages, which shows whether the last is missing: `Page 1 of 2`",
    "not_new": "anywhere outside the lines, shows that an order is not firm, or repeats or replaces another",
    "other_title": "standing alone, shows that a document is no new order",
    "third_party": "labels a firm that need not be the customer, such as the one that the goods are sent to",
}
MEANINGS = {
    "unit": "follows a quantity, as in `2 pcs`",
    "quantity": "stands before a quantity, as in `qty 2`",
    "stop_word": "a short word after a code that is no option of the part",
    "code_heading": "the heading of a column of codes",
    "heading_start": "with a `heading_end` after it, such a heading",
    "heading_end": "the second half of such a heading",
    "vague_heading": "such a heading that may also stand over line numbers or names",
    "position_heading": "the heading of a column of line numbers",
    "and": "stands between two ordered items in a sentence",
    "earlier_mail": "starts the line above an earlier mail that a reply repeats",
    "currency": "stands beside a price. Its value is the currency's code",
    "whole_currency": "the same, of a currency without decimals, so `¥4,900` has one reading",
    "month": "names a month. Its value is the month's number",
    "figure": "says what a number is of: `bore`, `d1`, `d2`, `length`, `outer`, `size`, `keyway` or `other`",
    "measure": "follows a number: `mm`, `inch`, `torque`, `speed`, `temperature`, `fahrenheit` or `other`. "
    "With `degrees`, only a high figure is a temperature",
    "diameter": "marks a number as a diameter",
    "pair": "stands between two bores. With the value `times`, two bare numbers are taken for sizes",
    "elements": "states the type, by its number of elements",
    "type": "states a type, by a phrase of its label. The labels of your own types count without a row",
    "hub": "states a hub, by its name in the table `hubs`",
    "tolerance": "states a shaft tolerance",
    "keyway": "states a keyway: any, one of this tolerance, or with the value `no` none",
    "cleanroom": "states the cleanroom option",
    "material": "states a material or finish",
    "centre_nut": "names the centre nut",
    "shipped": "says how the centre nut ships: `built_in` or `enclosed`",
    "special": "asks for a version that no code names",
    "ends": "says that an option is wanted at `both` ends, or at `one`",
    "side": "names one end without saying which, unless its bore stands before it",
    "not": "denies what follows",
    "not_after": "denies what stands before it",
    "with": "says that what follows comes with the coupling",
    "only": "makes a `component` beside it the thing that is ordered",
    "for": "between a `component` and a code, does the same",
    "its": "between a code and a `component`, does the same",
    "filler": "may stand between two words that belong together",
    "duty": "shows that a torque is the machine's, not the part's rating",
    "change": "says that the part is to be changed",
    "changed": "says the same, in a clause with a number that may be a bore",
    "same_as": "beside a code, and with a `but` after it, says the same",
    "but": "see `same_as`",
    "similar_to": "before a code, says that another part is wanted",
    "cancel": "cancels the line",
    "hold": "puts the line on hold",
    "concern": "calls for a person wherever it stands: work on the part, a harsh duty or a complaint",
    "unsure": "shows a doubt. It does the same, except in an `aside`",
    "question": "asks a question",
    "part_word": "names something of a coupling or its shafts. A clause with it that we cannot read calls for a person",
    "name_end": "ends the name of a machine, a firm or a place, whose words state nothing: `wedge bonder`. "
    "With the value `place`, it is a whole name if a number follows: `line 3`",
    "name_start": "stands before such a name",
    "aside": "shows that a clause is about delivery, paperwork or payment",
    "packing": "the same for packing. Sizes after it are not the part's. With the value `thing`, nor is a material "
    "before it",
    "known": "is understood, and says nothing",
    "spare_part": "names a spare part",
    "component": "names a piece of a coupling",
    "replaces": "stands before a code that is not the one ordered",
    "replaced": "stands after such a code",
    "becomes": "stands between such a code and the one that is ordered",
    "product": "names our couplings",
    "other_product": "shows that a line without a code is not about them",
    "glued": "may be joined to a code by a hyphen or a point",
    "harmless": "states nothing, although a shorter word within it would",
    **OF_FIGURES,
    **OF_WHOLE_ORDERS,
    "nothing": "takes away the meanings that earlier rows gave the word",
}


class Word(NamedTuple):
    text: str
    means: str
    value: str | None = None


class Words:
    def __init__(self, listed: Iterable[Word]) -> None:
        self._by_meaning: dict[str, dict[str, Word]] = defaultdict(dict)
        for word in listed:
            for known in self._by_meaning.values() if word.means == "nothing" else ():
                known.pop(word.text.casefold(), None)
            self._by_meaning[word.means][word.text.casefold()] = word

    def meaning(self, means: str) -> list[Word]:
        return list(self._by_meaning[means].values())

    def pattern(self, means: str) -> str:
        """Matches any of them in a cleaned text."""
        texts = longest_first(clean(form) for word in self.meaning(means) for form in (word.text, word.text.upper()))
        return "|".join(map(re.escape, texts)) or MATCHES_NOTHING
