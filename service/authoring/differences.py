"""What changes between two catalogues: rules, formulas, lookups, data sheets and codes."""

from collections import Counter
from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..base.language import show
from ..codes.words import MEANINGS
from ..rulebook.rulebook import Rulebook
from ..rulebook.standard_codes import variants
from .export import Item, items_of
from .plausibility import model_name

ChangeKind = Literal["added", "dropped", "re-rated"]
KINDS: tuple[ChangeKind, ...] = ("added", "dropped", "re-rated")
_MOST_VALUES = 3


class Change(NamedTuple):
    kind: ChangeKind
    model: str
    code: str
    figures: tuple[str, ...] = ()  # such as "mass_kg 1 -> 2"


def changed_declarations(old: Rulebook, new: Rulebook) -> Iterator[str]:
    before, after = _declarations(old), _declarations(new)
    for name in before | after:
        if before.get(name) != after.get(name):
            yield f"{'added' if name not in before else 'dropped' if name not in after else 'changed':8} {name}"


def _declarations(rulebook: Rulebook) -> dict[str, list[object]]:
    """Without their places and examples, which change nothing."""
    found: dict[str, list[object]] = {}
    for subject, rules in rulebook.declared.rules.items():
        for rule in rules:
            said = {
                key: value
                for key, value in vars(rule).items()
                if key not in ("where", "file", "line", "passes", "fails", "source")
            }
            found.setdefault(f"rule {rule.id}", []).append((subject, said))
    for subject, formulas in rulebook.declared.formulas.items():
        for formula in formulas:
            found.setdefault(f"formula {formula.name} ({subject})", []).append((formula.when, formula.value))
    for name, lookup in rulebook.tables.lookups.by_name.items():
        found[f"lookup {name}"] = [lookup]
    for subject, entries in rulebook.declared.entries.items():
        found.setdefault(f"entries ({subject})", []).extend(written for _, written in entries)
    found["table items"] = [(code, row.cells) for code, rows in sorted(rulebook.items.by_code.items()) for row in rows]
    found["table customers"] = [
        (row.name, row.cells) for row in sorted(rulebook.customers.rows, key=lambda row: row.name)
    ]
    found["other products"] = [*sorted(rulebook.items.other_products)]
    for kind in "details", "motors", "withdrawn", "other_series", "materials":
        for row in rulebook.tables.rows[kind]:
            found.setdefault(f"table {kind} ({row.cells.get('series')})", []).append(row.cells)
    found["table line_fields"] = list(rulebook.vocabulary.line_fields)
    found["aliases"] = [rulebook.items.aliases]
    found["table words"] = [{word for means in MEANINGS for word in rulebook.words.meaning(means)}]
    for name, series in rulebook.series.items():
        found[f"unlisted ({name})"] = [series.unlisted] if series.unlisted != "invalid" else []
    for name, grammar in rulebook.tables.own_grammars.items():
        found[f"grammar ({name})"] = list(grammar.without_comments())
    return {name: said for name, said in found.items() if said}


def changed_codes(old: Rulebook, new: Rulebook) -> Iterator[Change]:
    for series in old.series | new.series:
        before = {str(item["code"]): (model, item) for model, item in _items(old, series)}
        for model, item in _items(new, series):
            code = str(item["code"])
            if code not in before:
                yield Change("added", model, code)
            elif (earlier := before.pop(code)[1]) != item:
                differing = (
                    f"{key} {earlier.get(key)} -> {value}"
                    for key, value in (dict.fromkeys(earlier) | item).items()
                    if earlier.get(key) != value
                )
                yield Change("re-rated", model, code, tuple(differing))
        yield from (Change("dropped", model, code) for code, (model, _) in before.items())


def _items(rulebook: Rulebook, series: str) -> Iterator[tuple[str, Item]]:
    if series not in rulebook.series:
        return
    for variant in variants(rulebook, series):
        model = model_name(series, variant.family, variant.model, variant.type)
        yield from ((model, item) for item in items_of(rulebook, variant))


def by_code(changes: list[Change]) -> Iterator[str]:
    for change in changes:
        yield f"{change.kind:8} {change.code}  {show(change.figures)}".rstrip()


def by_model(changes: list[Change]) -> Iterator[str]:
    groups: dict[tuple[str, str], list[Change]] = {}
    for change in changes:
        groups.setdefault((change.kind, change.model), []).append(change)
    for (kind, model), own in groups.items():
        figures = list(dict.fromkeys(figure for change in own for figure in change.figures))
        detail = show(figures[:_MOST_VALUES]) if figures else f"such as {own[0].code}"
        if len(figures) > _MOST_VALUES:
            detail += f" and {len(figures) - _MOST_VALUES} more"
        count = f"{len(own)} codes" if len(own) > 1 else "1 code"
        yield f"{kind:8} {model}: {count}, {detail}"


def totals(changes: list[Change]) -> str:
    counts = Counter(change.kind for change in changes)
    return ", ".join(f"{counts[kind]} {kind}" for kind in KINDS)
