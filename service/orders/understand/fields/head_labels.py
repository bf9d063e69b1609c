"""Finds the labelled values outside an order's lines: its number, dates and customer, its totals and charges."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from ....rulebook.rulebook import Rulebook, once_per_rulebook
from ...read.parts import Block, TextLine
from ...read.rows import Row
from .free_text import free_text_of
from .labels import (
    CHARGE,
    CURRENCY,
    CUSTOMER,
    DATE,
    DELIVERY,
    DISCOUNT,
    NUMBER,
    OTHER,
    SUMS,
    TAX,
    TOTAL,
    Given,
    Label,
    Rank,
)
from .notation import Notation
from .terms import ASIAN, CURRENCIES, Term, folded

_LONGEST_LABEL = 70
_FARTHEST_BELOW = 2.6  # in heights of a line
_LINES_BELOW = 4  # those of other columns may stand between a label and its value
_ORDER_NUMBER = re.compile(
    rf"[\s:#.]*(?:(?i:no|nr)\b[\s:#.]*|第)?(?P<number>(?:[A-Z]{{1,3}} |[{ASIAN}]{{1,2}} ?)?[\w/.-]*\d[\w/-]*)号?",
    re.ASCII,
)
_MONEY = re.compile(
    r"(?:\b[A-Z]{3} ?|[$€£¥₹\\] ?)?[-−▲△]?\d[\d.,'’]*+(?: \d{3}[\d.,]*+)*+(?! ?%)[-–]*(?: ?[A-Z]{3}\b| ?[€円])?"
)
_TOP_ROWS = 4
_PLACE_AND_DATE = re.compile(r"(?:(?P<place>[^\W\d][^\d,:]{2,30}), (?:den |am )?)?(?P<date>.*\d{4}.*|.*[年].*)")
_LEADING_MARK = re.compile(r"^\s*(?:\d{1,2}[.)](?!\d)|[-*•・●■◆])\s*(?=[^\W\d]{2}|[^\x00-\xff])(?!\w+ \d{4})")
_ONE_CHARACTER = re.compile(f"[{ASIAN}]:?")


def lines_of_row(row: Row) -> list[TextLine]:
    """A table's row as lines of a page. A cell may have several."""
    cells = {
        at: (row.marks.text_left(at) if row.marks and at in row.marks.struck else cell)
        for at, cell in enumerate(row.cells)
    }
    texts = {at: cell.split("\n") if "\n" in cell else [cell] for at, cell in cells.items() if cell.strip()}
    count = max(map(len, texts.values()), default=0)
    return [
        TextLine(
            [
                Block(lines[down], at, at + 1)
                for at, lines in texts.items()
                if down < len(lines) and lines[down].strip()
            ],
            row.number + down / count,
        )
        for down in range(count)
    ]


def with_spaced_words_joined(blocks: Sequence[Block]) -> list[Block]:
    """Japanese forms spread a short label over its cell: 数　量."""
    joined: list[Block] = []
    is_open = False
    for block in blocks:
        is_single = bool(_ONE_CHARACTER.fullmatch(folded(block.text)))
        is_near = is_open and block.left - joined[-1].right < 4 * (block.right - block.left)
        if is_single and is_near:
            joined[-1] = Block(joined[-1].text + block.text, joined[-1].left, block.right)
        elif block.text.strip(":： "):
            joined.append(block)
        is_open = is_single
    return joined


class HeadLabels:
    def __init__(self, rulebook: Rulebook) -> None:
        self._free_text = free_text_of(rulebook)
        self._labels = self._free_text.labels
        self._notation = Notation(self._labels)

    def givens_in(self, lines: Sequence[TextLine], count: int, *, rows_above: int) -> list[Given]:
        """Of the first `count` lines. The others stand below them."""
        givens = []
        for at, line in enumerate(lines[:count]):
            givens += list(self._in_line(line, lines[at + 1 :])) or self._date_of_letter(line, rows_above)
        return givens

    def _date_of_letter(self, line: TextLine, rows_above: int) -> list[Given]:
        """It has no label, but stands at the very top, or after a place: "Biberist, 7.1.2027"."""
        found = _PLACE_AND_DATE.fullmatch(folded(line.filled[-1].text)) if line.filled else None
        is_at_top = rows_above < _TOP_ROWS and len(line.filled) == 1
        is_date = (
            found and (found["place"] or is_at_top) and self._notation.can_read(self._labels.usual[DATE], found["date"])
        )
        return (
            [Given(self._labels.vague[DATE], found["date"])]
            if found and is_date and not found["date"].isdigit()
            else []
        )

    def _in_line(self, line: TextLine, below: Sequence[TextLine]) -> Iterator[Given]:
        blocks = with_spaced_words_joined(
            [one._replace(text=_LEADING_MARK.sub("", folded(one.text))) for one in line.filled]
        )
        taken = 0  # the blocks before this one are labels or their values
        for at, block in enumerate(blocks):
            if at < taken:
                continue
            beside = [one.text for one in takewhile(lambda one: not self._is_label(one.text), blocks[at + 1 :])]
            under = _block_under(block, line, below)
            found = list(self._of_label(block.text, beside, under and under.text))
            if any(text in beside for _, text in found):
                taken = at + 2
            yield from found or self._within(block.text)

    def in_subject(self, subject: str) -> Iterator[Given]:
        return self._numbers_in(folded(subject), anywhere=True)

    def sum_label(self, text: str) -> Label | None:
        """Of a row of totals, tax or freight, whatever other words it has."""
        terms = self._labels.lexicon.terms(folded(text)) if len(text) <= _LONGEST_LABEL else []
        terms = [term for term in terms if "%" in text or not (term.has(DISCOUNT) and term.has("vague_label"))]
        names = {label.name for term in terms if (label := self._labels.of_term(term, "order"))}
        is_net, is_gross = (any(term.has(means) for term in terms) for means in ("net", "gross"))
        if OTHER in names or (is_gross and DISCOUNT not in names):
            return self._labels.usual[OTHER]
        if TOTAL in names and (is_net or names.isdisjoint((TAX, DISCOUNT))):
            return self._labels.usual[TOTAL]
        return next((self._labels.usual[name] for name in (TAX, DISCOUNT, CHARGE) if name in names), None)

    def is_only_a_sum(self, text: str) -> bool:
        """ "Freight and packing" is, and "Packing tape" is not."""
        terms = self._labels.lexicon.terms(folded(re.split(r"[(（\n]", text)[0])) if len(text) <= _LONGEST_LABEL else []
        is_known = all(term.means or term.key == "+" for term in terms)
        label = self.sum_label(text) if is_known else None
        return label is not None and label.name != OTHER

    def _is_label(self, text: str) -> bool:
        label = self._labels.heading(folded(text).partition(":")[0], "order")
        is_mere_word = label and not label.is_field and label.name not in (*SUMS, OTHER)
        return text.endswith((":", "：")) or bool(label and not is_mere_word and not re.match(r"[^:：]*\d", text))

    def _of_label(self, text: str, beside: list[str], under: str | None) -> Iterator[Given]:
        """If the text is a label, its value stands beside it or under it."""
        label = self._labels.heading(text, "order")
        halves = [self._labels.heading(half, "order") for half in text.split("/")]
        if len(halves) == 2 and all(halves) and len({one and one.name for one in halves}) == 2:  # "PO number/date"
            for values in (one.split(" / ") for one in [*beside[:1], under or ""]):
                if len(values) == 2:
                    pairs = zip(halves, values, strict=True)
                    yield from (given for half, value in pairs if half for given in self._of_field(half, [value], None))
                    return
        if label and label.name != TOTAL and (label.name.startswith("order.") or label.name == DELIVERY):
            yield from self._of_field(label, beside, under)
        elif sum_label := self.sum_label(text):
            yield from self._of_sum(sum_label, text, beside, under)

    def _of_field(self, label: Label, beside: list[str], under: str | None) -> Iterator[Given]:
        texts = [one.strip(":： ") for one in (*beside[:1], *([under] if under and not self._is_label(under) else []))]
        if label.name == NUMBER:
            yield from next(filter(None, (self._number_at(folded(one), 0, label, alone=True) for one in texts)), [])
        elif label.type != "text":
            fitting = [one for one in ["".join(beside[:6]), *texts] if self._notation.can_read(label, one)]
            yield from (Given(label, one) for one in (fitting or (texts if label.rank < Rank.VAGUE else []))[:1])
        elif label.name == CUSTOMER and label.rank is Rank.VAGUE:
            yield from [
                Given(label, one)
                for one in texts
                if any(term.has("firm") for term in self._labels.lexicon.terms(folded(one)))
            ][:1]
        elif texts and (label.name != CURRENCY or re.fullmatch(r"[A-Z]{3}|\S", self._notation.currency(texts[0]))):
            yield Given(label, folded(texts[0]))

    def _of_sum(self, label: Label, text: str, beside: list[str], under: str | None) -> list[Given]:
        """Its figure is the last beside it, or else ends its own text, or stands under it."""
        figures = [one for one in beside if self._notation.can_read(label, one) and "%" not in one][-1:]
        for found in list(_MONEY.finditer(text))[-1:]:
            is_last = all(term.means for term in self._labels.lexicon.terms(text, found.end()))
            figures += [found[0].rstrip(".,")] if is_last else []
        figures += [under] if under and not beside and self._notation.can_read(label, under) else []
        return self.sum_givens(label, figures[0], " ".join([text, *beside])) if figures else []

    def sum_givens(self, label: Label, figure: str, words: str) -> list[Given]:
        """With the currency that the words beside it name."""
        codes = [one.key.upper() for one in self._labels.lexicon.terms(folded(words)) if one.has(*CURRENCIES)]
        return [Given(label, figure), *(Given(self._labels.usual[CURRENCY], one) for one in codes[:1] if len(one) == 3)]

    def _within(self, text: str) -> Iterator[Given]:
        """A label and its value in one text, or in a sentence."""
        for label, value in self._free_text.givens_in(text, "order"):
            is_of_head = label.name.startswith("order.") or label.name == DELIVERY
            if is_of_head and label.name not in (NUMBER, TOTAL):
                yield from self._of_field(label, [value], None)
        yield from self._numbers_in(text, anywhere=False)
        codes = (term.key.upper() for term in self._labels.lexicon.terms(text[:300]) if term.has(*CURRENCIES))
        yield from (Given(self._labels.vague[CURRENCY], code) for code in codes if len(code) == 3 and code in text)

    def _numbers_in(self, text: str, *, anywhere: bool) -> Iterator[Given]:
        """A word such as "order" counts only at the start, as a sentence may speak of other orders."""
        terms = self._labels.lexicon.terms(text[:300])
        for at, term in enumerate(terms):
            label = self._labels.of_term(term, "order")
            if at == 0 and term.key in ("no", "nr") and re.search(r"\d{3}", text):
                label = self._labels.vague[NUMBER]
            is_word = not text[: term.start].endswith(("-", "/"))
            if (
                label
                and label.name == NUMBER
                and is_word
                and (anywhere or all(one.has("plain_word") for one in terms[:at]) or label.rank < Rank.VAGUE)
            ):
                start = term.start if _is_prefix(term, text) else term.end
                if not any(one.has("doubt") for one in terms[max(at - 3, 0) : at]):
                    yield from self._number_at(text, start, label, alone=False)

    def _number_at(self, text: str, start: int, label: Label, *, alone: bool) -> list[Given]:
        """With the order's date, as in "4711 of 24.12.2026"."""
        found = _ORDER_NUMBER.match(text, start)
        if not found or (
            self._notation.can_read(self._labels.usual[DATE], found["number"]) and not found["number"].isdigit()
        ):
            return []
        givens, rest = [Given(label, found["number"])], self._labels.lexicon.terms(text, found.end())
        date = text[rest[0].end :].strip(" .") if rest and (rest[0].has("dated") or rest[0].key == "/") else ""
        if date and self._notation.can_read(self._labels.usual[DATE], date):
            return [*givens, Given(self._labels.usual[DATE], date)]
        return [] if rest and (alone or rest[0].has("unit") or rest[0].key == "x") else givens


def _is_prefix(term: Term, text: str) -> bool:
    """As PO is in PO-4711."""
    return term.key == "po" and bool(re.match(r"-?\d", text[term.end :]))


def _block_under(block: Block, line: TextLine, below: Sequence[TextLine]) -> Block | None:
    near = (
        one
        for one in below[:_LINES_BELOW]
        if 0 < one.down - line.down <= _FARTHEST_BELOW * max(line.height, one.height)
    )
    for other in near:
        if under := [one for one in other.filled if one.overlap(block) > 0]:
            return max(under, key=block.overlap)
    return None


@once_per_rulebook
def head_labels_of(rulebook: Rulebook) -> HeadLabels:
    return HeadLabels(rulebook)
