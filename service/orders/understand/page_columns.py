"""Sets the blocks of one line under a table's headings. A figure that might stand under two is left under neither."""

from collections import Counter

from ..read.parts import Block, TextLine
from .columns import POSITION_CELL, Columns
from .fields.names import FIGURES, UNIT
from .finder import CodeFinder


class Tier:
    """One row of headings, with their places."""

    def __init__(self, headings: list[Block], columns: Columns, finder: CodeFinder) -> None:
        self.headings, self.columns, self._finder = headings, columns, finder
        self.of_figures = [at for at, label in columns.labels.items() if label.type != "text"]

    def cells_of(self, line: TextLine, *, is_mail: bool, follows_text: bool) -> list[str] | None:
        """None if the line does not fit under these headings."""
        blocks = line.filled
        under = [self._under(block) for block in blocks]
        is_aligned = not line.has_tabs and all(len(columns) < 2 for columns in under)
        may_be_a_sentence = not (is_aligned or line.has_tabs or follows_text)
        if len(blocks) == len(self.headings) and not may_be_a_sentence:
            is_in_order = all(at in columns for at, columns in enumerate(under) if columns)
            is_merely_spaced = is_mail and not is_aligned  # in a PDF, the places are always meant
            if is_in_order or is_merely_spaced:
                return [block.text for block in blocks]
        if not blocks or line.has_tabs or (len(blocks) == 1 and not is_aligned):
            return None
        cells, between = [""] * len(self.headings), []
        for block in (piece for whole in blocks for piece in self._pieces(whole, is_among_figures=len(blocks) > 2)):
            columns = self._under(block)
            if not columns:
                between.append(block)
            elif (at := self._best(block, columns, is_mail=is_mail)) is None:
                if is_mail or self._finder.may_hold_code(block.text):
                    return None
                cells.append(block.text)
            else:
                cells[at] = f"{cells[at]}  {block.text}".lstrip()
        return self._with_blocks_between(cells, between)

    def is_filled_by(self, cells: list[str]) -> bool:
        """Of several tiers, whether the cells are of this one."""
        checked = [at for at in (*self.of_figures, self.columns.of_positions) if at is not None and cells[at]]
        if not (self.of_figures or self.columns.of_positions is not None):
            return sum(map(bool, cells)) > 1
        return bool(checked) and all(self._fits(cells[at], at) for at in checked)

    def _under(self, block: Block) -> list[int]:
        return [at for at, heading in enumerate(self.headings) if block.overlap(heading) > 0]

    def _fits(self, text: str, column: int) -> bool:
        label = self.columns.labels.get(column)
        if column == self.columns.of_positions and column not in self.columns.of_articles:
            return bool(POSITION_CELL.fullmatch(text))
        if label and label.name == UNIT:
            return len(text.split()) == 1 and not any(map(str.isdigit, text[:1] + text[3:]))
        return not label or label.type == "text" or self._finder.notation.can_read(label, text)

    def _pieces(self, block: Block, *, is_among_figures: bool) -> list[Block]:
        """Cells that stand close together are one block. It is cut after a figure, but not within a description."""
        first, space, _ = block.text.partition(" ")
        if not space or not first[-1].isdigit():
            return [block]
        if any(at in self.of_figures and self._fits(block.text, at) for at in self._under(block)):
            return [block]
        head, tail = block.piece(0, len(first)), block.piece(len(first) + 1, len(block.text))
        to_the_left = [at for at, heading in enumerate(self.headings) if heading.right < head.left][-1:]
        own = self._under(head) or (to_the_left if is_among_figures else [])
        if not any(self._holds_numbers(at) and self._fits(first, at) for at in own[:1]):
            return [block]
        goes_on = any(at > own[0] for at in self._under(tail)) or own[0] == self.columns.of_positions
        return [head, *self._pieces(tail, is_among_figures=is_among_figures)] if goes_on else [block]

    def _holds_numbers(self, column: int) -> bool:
        return column in self.of_figures or column == self.columns.of_positions

    def _best(self, block: Block, columns: list[int], *, is_mail: bool) -> int | None:
        if len(columns) == 1:
            return columns[0]
        fitting = [at for at in columns if self._fits(block.text, at)]
        figures = [at for at in fitting if at in self.of_figures]
        if figures:
            return figures[0] if len(figures) == 1 else None
        runs_under_figures = any(at in self.of_figures for at in columns)
        return fitting[0] if fitting and not (is_mail and runs_under_figures) else None

    def _with_blocks_between(self, cells: list[str], blocks: list[Block]) -> list[str]:
        """Each takes the one empty cell beside it that it fits. Failing that, it gets a cell without a heading."""
        while blocks:
            choices = [self._choices(block, cells) for block in blocks]
            claims = Counter(columns[0] for columns in choices if len(columns) == 1)
            placed = {
                block: columns[0]
                for block, columns in zip(blocks, choices, strict=True)
                if len(columns) == 1 and claims[columns[0]] == 1
            }
            if not placed:
                break
            for block, at in placed.items():
                cells[at] = block.text
            blocks = [block for block in blocks if block not in placed]
        return cells + [block.text for block in blocks]

    def _choices(self, block: Block, cells: list[str]) -> list[int]:
        gap = sum(heading.left < block.left for heading in self.headings)
        empty = [at for at in (gap - 1, gap) if 0 <= at < len(self.headings) and not cells[at]]
        fitting = [at for at in empty if self._fits(block.text, at)]
        if not fitting and any(map(str.isdigit, block.text)):
            return empty
        if len(fitting) == 2 and not any(at in self.of_figures for at in fitting):
            return fitting[1:]  # a short text stands to the left of its centred heading
        has_figures = any(cells[at] for at in self.of_figures)
        for likelier in self.of_figures, self.columns.named(*FIGURES):  # a discount may well be empty
            if has_figures and len(figures := [at for at in fitting if at in likelier]) == 1:
                return figures
        return fitting
