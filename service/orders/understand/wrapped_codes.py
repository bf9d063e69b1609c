"""Joins a code that a narrow column has broken over several lines. Where that is unclear, the line ends up an error."""

import re
from collections.abc import Iterator
from itertools import pairwise, takewhile
from typing import NamedTuple

from ...codes.cleaning import clean
from ..read.parts import Block, TextLine
from .finder import CodeFinder

_MOST_PIECES = 8
_LINE_SPACING = 2.6  # in heights of a letter; the other cells of a row may be centred between two lines of the code
_LINES_AROUND_A_PAGE_END = 12  # a footer, and then a letterhead and the table's heading
_PIECE = re.compile(r"[-A-Z0-9.,]{0,40}[-A-Z0-9]|\.$")


class _Place(NamedTuple):
    line: int
    block: int


class _Piece(NamedTuple):
    place: _Place
    text: str
    is_whole_block: bool


class _Join(NamedTuple):
    pieces: list[_Piece]
    completes_code: bool = False
    is_unclear: bool = False  # the code was whole before its last piece, as 14B is above a lone H


def join_wrapped_codes(page: list[TextLine], next_page: list[TextLine], finder: CodeFinder) -> None:
    """The rest of a code moves up to the line on which it starts. The blocks of both pages are changed in place."""
    _Joiner(page, next_page, finder).join_all()


class _Joiner:
    def __init__(self, page: list[TextLine], next_page: list[TextLine], finder: CodeFinder) -> None:
        self._lines, self._page_end = [*page, *next_page[:_LINES_AROUND_A_PAGE_END]], len(page)
        self._finder, self._series = finder, finder.rulebook.parser.shape_of
        starts = {name[:length] for name in self._series for length in range(1, len(name))}
        self._start = re.compile(f"(?:{'|'.join(self._series)})|(?<![A-Z0-9])(?:{'|'.join(starts)})$")
        self._breaks_words = False  # some code on this page is broken at another place than a hyphen

    def join_all(self) -> None:
        places = [_Place(line, at) for line in range(self._page_end) for at in range(len(self._lines[line].blocks))]
        unclear = [place for place in places if not self._join(place, settles_doubts=False)]
        for place in unclear:
            self._join(place, settles_doubts=True)

    def _join(self, place: _Place, *, settles_doubts: bool) -> bool:
        """False if a doubt is left for later, when the page has shown whether it breaks words."""
        block = self._block(place)
        text = clean(block.text)
        starts = list(self._start.finditer(text))
        if not starts:
            return True
        start = text[starts[-1].start() :]
        if self._finder.scan(start).matches and not self._finder.scan(start).is_code:
            return True  # words or a full stop follow the code
        joins = [self._best_join(start, pieces) for pieces in self._ways_on(place)]
        joins = [_Join([]) if self._takes_a_neighbour(block, start, one) else one for one in joins]
        join = next((one for one in joins if one.completes_code), joins[0])
        if join.is_unclear and not settles_doubts:
            return False
        texts = [piece.text for piece in join.pieces]
        if join.is_unclear and not (self._breaks_words and join.pieces[-1].is_whole_block):
            texts[-1] = f" {texts[-1]}"  # the space makes it an error
        elif join.completes_code:
            cuts = pairwise([start, *map(clean, texts)])
            self._breaks_words |= any(above[-1].isalnum() and below[0].isalnum() for above, below in cuts)
        self._set_text(place, block.text + "".join(texts))
        for piece in join.pieces:
            self._set_text(piece.place, self._block(piece.place).text[len(piece.text) :].lstrip())
        return True

    def _takes_a_neighbour(self, block: Block, start: str, join: _Join) -> bool:
        """A code that is whole has not lost a letter that stands in another column, or that would have had room."""
        if not (join.is_unclear and len(join.pieces) == 1):
            return False
        [piece], below = join.pieces, self._block(join.pieces[0].place)
        letter = (block.right - block.left) / len(block.text)
        has_room = below.right - below.left > block.right - block.left + 2 * letter
        is_a_word = not piece.is_whole_block and bool(self._finder.scan(f"{start} {below.text}").matches)
        return has_room or is_a_word or below.overlap(block) <= 0

    def _ways_on(self, place: _Place) -> Iterator[list[_Piece]]:
        """Down the column; on from the start of the next line, as running text does; and on the next page."""
        block = self._block(place)
        below = list(self._pieces_under(block, place.line, self._page_end))
        yield below
        following = _Place(place.line + 1, 0)
        is_last = place.block + 1 == len(self._lines[place.line].blocks)
        if is_last and following.line < self._page_end and (piece := self._piece_at(following)):
            yield [piece]
        if self._page_end - place.line <= _LINES_AROUND_A_PAGE_END and not any(
            map(self._names_a_series, range(place.line + 1, self._page_end))
        ):
            for line in takewhile(lambda at: not self._names_a_series(at), range(self._page_end, len(self._lines))):
                if first := self._piece_at(self._under(block, line)):
                    rest = list(self._pieces_under(block, line, len(self._lines))) if first.is_whole_block else []
                    yield [*below, first, *rest]
                    yield [first, *rest]

    def _names_a_series(self, line: int) -> bool:
        return any(self._start.search(clean(block.text)) for block in self._lines[line].blocks)

    def _pieces_under(self, block: Block, line: int, end: int) -> Iterator[_Piece]:
        """The start of each block below this one, for as long as they may be one word."""
        last, count = self._lines[line], 0
        for at in range(line + 1, end):
            if not 0 < self._lines[at].down - last.down <= _LINE_SPACING * last.height or count == _MOST_PIECES:
                return
            if place := self._under(block, at):
                piece = self._piece_at(place)
                yield from filter(None, [piece])
                if not (piece and piece.is_whole_block):
                    return
                last, count = self._lines[at], count + 1

    def _under(self, block: Block, line: int) -> _Place | None:
        blocks = self._lines[line].blocks
        overlaps = [one.overlap(block) if one.text else 0 for one in blocks]
        return _Place(line, overlaps.index(max(overlaps))) if overlaps and max(overlaps) > 0 else None

    def _piece_at(self, place: _Place | None) -> _Piece | None:
        if place is None or not self._lines[place.line].blocks:
            return None
        text = self._block(place).text
        found = _PIECE.match(clean(text)) if len(clean(text)) == len(text) else None
        if not found or found[0].startswith(tuple(self._series)):
            return None
        ends_in_a_decimal_point = text[found.end() :] == "." and found[0][-1].isdigit()  # as in 6. above 35B
        length = len(text) if ends_in_a_decimal_point else found.end()
        return _Piece(place, text[:length], is_whole_block=length == len(text))

    def _best_join(self, start: str, pieces: list[_Piece]) -> _Join:
        texts = [start + "".join(piece.text for piece in pieces[:count]) for count in range(len(pieces) + 1)]
        counts = [count for count, text in enumerate(texts) if self._finder.scan(text).is_code]
        count = counts[-1] if counts else 0
        if len(counts) > 1 and not clean(pieces[counts[-2]].text).startswith("-"):
            return _Join(pieces[:count], completes_code=True, is_unclear=True)
        # No code comes of the pieces after these, so add those that belong to it, for the check to see a wrong one.
        for piece in pieces[count:] if " " not in start else ():
            text = clean(piece.text)
            if "--" in text or not (re.match("-[A-Z0-9]", text) if counts else "-" in clean(texts[count])[-1:] + text):
                break
            count += 1
        return _Join(pieces[:count], completes_code=bool(counts and counts[-1]))

    def _block(self, place: _Place) -> Block:
        return self._lines[place.line].blocks[place.block]

    def _set_text(self, place: _Place, text: str) -> None:
        self._lines[place.line].blocks[place.block] = self._block(place)._replace(text=text)
