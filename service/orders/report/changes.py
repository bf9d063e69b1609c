"""What `couplint fix` changed in a file, and what it left."""

from collections.abc import Iterator

from ...base.cells import column_letters
from ...base.language import Lang, Text, excerpt
from ..edit.cell_edits import name_of
from ..edit.edits import Cell
from ..edit.own_file import Changes

_CHANGED = Text("{cell}: changed {old} to {new}")
_LEFT = Text("{cell}: left {text} as it is: {why}")
_WROTE = Text("Wrote {name}. Cells changed: {count}.")
_RECALCULATED = Text("Formulas that read a changed cell: {count}. They are calculated when the file is next opened.")
_UNSIGNED = Text("The file was signed. A change breaks the signature, so it was removed.")
_LONGEST_QUOTE = 128


def change_lines(changes: Changes, name: str, lang: Lang) -> Iterator[str]:
    for cell, (old, new) in changes.made.items():
        yield _CHANGED.to(lang, cell=name_of(cell), old=excerpt(old, _LONGEST_QUOTE), new=excerpt(new, _LONGEST_QUOTE))
    for cell, (text, why) in changes.left.items():
        yield _LEFT.to(lang, cell=name_of(cell), text=excerpt(text, _LONGEST_QUOTE), why=why)
    yield _WROTE.to(lang, name=excerpt(name, _LONGEST_QUOTE), count=len(changes.made))
    if changes.recalculated:
        yield _RECALCULATED.to(lang, count=len(changes.recalculated))
    if changes.was_signed:
        yield _UNSIGNED.to(lang)


def changes_as_json(changes: Changes, lang: Lang) -> dict[str, object]:
    return {
        "changed": [{**_place(cell), **edit._asdict()} for cell, edit in changes.made.items()],
        "left": [{**_place(cell), "text": text, "reason": why.to(lang)} for cell, (text, why) in changes.left.items()],
        **({"signature_removed": True} if changes.was_signed else {}),
    }


def _place(cell: Cell) -> dict[str, object]:
    return {"sheet": cell.sheet, "row": cell.row, "column": column_letters(cell.column)}
