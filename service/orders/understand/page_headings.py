"""Finds a table's header on a page. Its headings may be wrapped, or stand in tiers if each item has several rows."""

from collections.abc import Container
from typing import NamedTuple

from ..read.parts import Block, TextLine
from ..read.rows import Row
from .blocks import with_spread_words_joined
from .columns import is_header, starts_with_a_figure
from .fields.labels import Label
from .fields.names import ARTICLE, CURRENCY, OTHER, PRICE, SURCHARGE, TAX, TEXT
from .fields.terms import BASES, folded
from .finder import CodeFinder

_WIDEST_GAP = 1.7  # in heights of a line, between two lines of one header
_WIDEST_GAP_OF_TIERS = 2.6
_MOST_LINES = 2  # on each side of the one that is found first


class PageHeader(NamedTuple):
    tiers: list[list[Block]]  # each with a block for each column
    lines: range
    names_articles: bool  # or their prices, and not only quantities and dates


def header_at(
    lines: list[TextLine], at: int, finder: CodeFinder, known: Container[tuple[str, ...]]
) -> PageHeader | None:
    """One that is `known` from an earlier page has no further line: that is the rest of an item."""
    is_possible = may_be_headings(lines[at]) and not any(one.text.endswith((":", "：")) for one in lines[at].filled[:1])
    own = _headings(lines[at], finder) if is_possible else []
    if len(own) < 2 or not any(finder.labels.heading(block.text) for block in own) or _has_values(own, finder):
        return None
    first, last = _reach(lines, at, -1, own, finder), _reach(lines, at, 1, own, finder)
    if tuple(block.text for block in own) in known:
        first = last = at
    tiers = [_headings(lines[first], finder)]
    for line in lines[first + 1 : last + 1]:
        blocks = _headings(line, finder)
        tiers[-1:] = [tiers[-1], blocks] if is_next_tier(tiers[-1], blocks, finder) else [_stacked(tiers[-1], blocks)]
    every = [block for tier in tiers for block in tier]
    if not _is_header(every, finder):
        return None
    names = {label.name for block in every if (label := finder.labels.heading(block.text))}
    return PageHeader(tiers, range(first, last + 1), not names.isdisjoint((ARTICLE, TEXT, PRICE)))


def may_be_headings(line: TextLine) -> bool:
    return not any(starts_with_a_figure(block.text) for block in line.filled)


def _is_header(blocks: list[Block], finder: CodeFinder) -> bool:
    return is_header(Row(0, [block.text for block in blocks]), finder, has_own_columns=False)


def _has_values(blocks: list[Block], finder: CodeFinder) -> bool:
    """Any number but that of "per 100", outside brackets and a heading such as "Description 2"."""
    texts = (block.text.partition("(")[0] for block in blocks if not finder.labels.heading(block.text))
    return any(term.is_number and term.key not in BASES for text in texts for term in finder.terms(text))


def _reach(lines: list[TextLine], at: int, step: int, own: list[Block], finder: CodeFinder) -> int:
    """The farthest line of the header in one direction."""
    for _ in range(_MOST_LINES):
        line = lines[at + step] if 0 <= at + step < len(lines) else TextLine([], 0)
        are_tiers = all(_is_header(blocks, finder) for blocks in (own, line.filled))
        widest = _WIDEST_GAP_OF_TIERS if are_tiers else _WIDEST_GAP
        is_near = abs(line.down - lines[at].down) < widest * lines[at].height
        if not (is_near and line.filled and _goes_with(line, own, finder)):
            break
        at += step
    return at


def _goes_with(line: TextLine, headings: list[Block], finder: CodeFinder) -> bool:
    """A lone unknown word does only at a figure's heading, as "Target" above "Price" changes its meaning."""
    blocks = _headings(line, finder)
    if not may_be_headings(line) or ":" in folded(line.text) or _has_values(blocks, finder):
        return False
    if len(blocks) == 1 and _speaks_of_all_prices(blocks[0].text, finder):
        return False
    known = [
        block
        for block in blocks
        if all(term.means or term.key in BASES or term.key == "%" for term in finder.terms(block.text))
    ]
    touched = [[one for one in headings if one.overlap(block) > 0] for block in blocks]
    if any(len(under) > 1 for block, under in zip(blocks, touched, strict=True) if block not in known):
        return False
    labels = (finder.labels.heading(one.text) for under in touched for one in under)
    return bool(known) or len(blocks) > 1 or any(label and label.type != "text" for label in labels)


def _speaks_of_all_prices(text: str, finder: CodeFinder) -> bool:
    """As "Amounts in euros" or "Amount in euro currency" does, above the last column."""
    labels = [(term, finder.labels.of_term(term, "line")) for term in finder.terms(text)]
    starts_with_prices = any(term.has("prices") and not label for term, label in labels[:1])
    return starts_with_prices or (len(labels) > 2 and any(label and label.name == CURRENCY for _, label in labels))


def _headings(line: TextLine, finder: CodeFinder) -> list[Block]:
    """Headings that stand close together are one block, which is split if each piece of it is a heading."""
    found = []
    for block in with_spread_words_joined(line.filled):
        label, text = finder.labels.heading(block.text), folded(block.text)
        terms = finder.terms(block.text)
        labels = [finder.labels.of_term(term, "line") for term in terms]
        names = {one.name for one in labels if one and one.name not in (TAX, OTHER)}
        is_several = (
            (label is None or label.name == SURCHARGE)
            and len(names) == len(terms) > 1
            and not any(mark in text for mark in "(・,")
        )
        if is_several and any(one and one.type != "text" for one in labels):
            found += [block._replace(text=text).piece(term.start, term.end) for term in terms]
        else:
            found.append(block)
    return found


def is_next_tier(above: list[Block], below: list[Block], finder: CodeFinder) -> bool:
    """So it is if "Material" stands above "Quantity", and not if "Unit" stands above "Price"."""

    def label(text: str) -> Label | None:
        found = finder.labels.heading(text)
        return found if found and found.is_understood else None

    votes = 0
    for upper, lower in ((one, other) for one in above for other in below if one.overlap(other) > 0):
        first, second, both = label(upper.text), label(lower.text), label(f"{upper.text} {lower.text}")
        if both:
            votes -= 0 if both.type == "text" else 1
        elif first and second and first.name != second.name:
            votes += 1 if first.type == second.type == "text" else 3
    return votes > 0


def _stacked(above: list[Block], below: list[Block]) -> list[Block]:
    columns = list(above)
    for block in below:
        at = max(range(len(above)), key=lambda one: above[one].overlap(block), default=None)
        if at is None or above[at].overlap(block) <= 0:
            columns.append(block)
        else:
            upper = columns[at]
            columns[at] = Block(
                f"{upper.text} {block.text}", min(upper.left, block.left), max(upper.right, block.right)
            )
    return sorted(columns, key=lambda one: one.left)
