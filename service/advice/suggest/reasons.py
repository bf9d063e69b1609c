"""Says how a suggestion differs from what was typed."""

from os.path import commonprefix

from ...base.language import Lang, Text, excerpt
from ...codes.code import Code
from ...codes.parser import Parser
from ...codes.shape import label_of

DESCRIBED = Text("As the words describe it.")
_SWAPPED = Text("Bores swapped.")
_RESPELT = Text("Read as a typo.")
_READ_AS = Text("“{typed}” read as {meant}.")
_LEFT_OUT = Text("“{text}” left out.")
_CHANGED = Text("{field} {new} instead of {old}.")
_ADDED = Text("{field} {new} added.")
_DROPPED = Text("{field} {old} left out.")
_SHORT_LABELS = {"d1": Text("Bore"), "d2": Text("Bore"), "torque": Text("Torque")}


def field_changes(parser: Parser, asked: Code, suggested: Code, lang: Lang) -> list[str]:
    if asked == suggested:
        return []
    turned = facing(asked, suggested)
    sentences = [] if turned is asked else [_SWAPPED.to(lang)]
    before, after = turned.by_field(), suggested.by_field()
    fields = parser.fields | parser.shape_of[suggested.series].fields | parser.shape_of[asked.series].fields
    for name in before | after:
        old, new = before.get(name) or None, after.get(name)
        if old != new:
            field = fields.get(name)
            old_text, new_text = (field.spell(one) if field and one else one for one in (old, new))
            label = _SHORT_LABELS.get(name) or label_of(name)
            change = _ADDED if old is None else _DROPPED if new is None else _CHANGED
            heading = label.to(lang).removeprefix("the ").capitalize()
            sentences.append(change.to(lang).format(field=heading, old=old_text, new=new_text))
    return sentences


def facing(asked: Code, suggested: Code) -> Code:
    """With its bores in the order in which the suggestion keeps more of them."""
    return max(asked, asked.swapped(), key=lambda one: _ends_kept(one, suggested))


def _ends_kept(asked: Code, suggested: Code) -> tuple[int, int]:
    """How many diameters stay in their place, and how many sets of letters."""
    ends = (asked.d1, suggested.d1), (asked.d2, suggested.d2)
    return sum(1 for old, new in ends if old.mm == new.mm), sum(1 for old, new in ends if old.suffix == new.suffix)


def typo_fixed(typed: str, suggested: Code, lang: Lang) -> str:
    """Quotes the fields that the typo damaged."""
    typed_fields, meant_fields = typed.split("-"), str(suggested).split("-")
    same_start = len(commonprefix([[field.upper() for field in typed_fields], meant_fields]))  # noqa: RUF071
    typed_fields, meant_fields = typed_fields[same_start:], meant_fields[same_start:]
    while typed_fields and meant_fields and typed_fields[-1].upper() == meant_fields[-1]:
        del typed_fields[-1], meant_fields[-1]
    if not (any(typed_fields) and meant_fields):
        return respelt(lang)
    return _READ_AS.to(lang, typed=excerpt("-".join(typed_fields)), meant="-".join(meant_fields))


def respelt(lang: Lang) -> str:
    return _RESPELT.to(lang)


def left_out(dropped: tuple[str, ...], lang: Lang) -> list[str]:
    return [_LEFT_OUT.to(lang, text=excerpt(text)) for text in dropped]
