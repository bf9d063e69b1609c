"""Lets the rows of a table and the lines of a page be looked at alike: as blocks of text, each with its place."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from ..read.parts import Block, TextLine
from ..read.rows import Row
from .fields.terms import ASIAN, folded

_ONE_CHARACTER = re.compile(f"[{ASIAN}]:?")
_WIDEST_SPREAD = 4  # in widths of a character


def lines_of_row(row: Row) -> list[TextLine]:
    """A cell may have several lines."""
    by_line = list(zip_longest(*(row.standing(at).split("\n") for at in range(len(row.cells))), fillvalue=""))
    return [
        TextLine(
            [Block(text, at, at + 1) for at, text in enumerate(texts) if text.strip()], row.number + down / len(by_line)
        )
        for down, texts in enumerate(by_line)
        if "".join(texts).strip()
    ]


def with_spread_words_joined(blocks: Sequence[Block]) -> list[Block]:
    """Japanese forms spread a short label over its cell: 数　量."""
    joined: list[Block] = []
    follows_single = False
    for block in blocks:
        is_single = bool(_ONE_CHARACTER.fullmatch(folded(block.text)))
        if is_single and follows_single and block.left - joined[-1].right < _WIDEST_SPREAD * (block.right - block.left):
            joined[-1] = Block(joined[-1].text + block.text, joined[-1].left, block.right)
        elif block.text.strip(":： "):
            joined.append(block)
        follows_single = is_single
    return joined
