"""couplint export, and couplint rules"""

import shutil
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import click

from ..base.errors import RulesError
from ..base.language import show
from ..catalogue.loading import BUILT_IN, Catalogue, configured_catalogue, configured_folder, load_catalogue
from .output import write

_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command()
@click.option("--series", multiple=True, help="Only this series; may be repeated.")
def export(series: tuple[str, ...]) -> None:
    """Write every standard code with its main figures as CSV."""
    from ..listing.item_master import COLUMNS, items
    from ..reports.csv_file import csv_row

    catalogue = configured_catalogue()
    wanted = dict.fromkeys(name.upper() for name in series) or catalogue.series
    if unknown := [name for name in wanted if name not in catalogue.series]:
        raise click.BadParameter(f"{unknown[0]!r} is not one of {show(catalogue.series)}.", param_hint="--series")
    write([csv_row(COLUMNS)], "csv")
    write((csv_row(map(item.get, COLUMNS)) for item in items(catalogue, wanted)), "csv")


@click.group()
def rules() -> None:
    """Copy, check and compare rules folders."""


@rules.command("copy")
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
def copy_rules(folder: Path) -> None:
    """Copy the built-in rules to a new FOLDER, to edit them there."""
    shutil.copytree(BUILT_IN, folder, ignore=shutil.ignore_patterns("__*"), copy_function=shutil.copyfile)


@rules.command("check")
@click.argument("folder", type=_FOLDER, required=False)
def check_rules(folder: Path | None) -> None:
    """Load FOLDER, or the rules in force, and run the examples of every rule.

    Exits with 1 if an example does not hold, and with 2 if the folder cannot be loaded.
    """
    from ..listing.rulebook import examples, run_example

    catalogue = load_catalogue(folder or configured_folder())
    given = examples(catalogue)
    problems = [problem for example in given if (problem := run_example(catalogue, example))]
    closing = f"{len(given) - len(problems)} of {len(given)} examples hold; catalogue version {catalogue.version}"
    write(f"{line}\n".encode() for line in [*problems, closing])
    sys.exit(1 if problems else 0)


@rules.command("diff")
@click.argument("old", type=_FOLDER)
@click.argument("new", type=_FOLDER)
def diff_rules(old: Path, new: Path) -> None:
    """List the codes that NEW adds, drops or re-rates."""
    write(f"{line}\n".encode() for line in _differences(_load(old), _load(new)))


def _load(folder: Path) -> Catalogue:
    try:
        return load_catalogue(folder)
    except RulesError as error:
        raise RulesError(f"in {folder}: {error}") from None


def _differences(old: Catalogue, new: Catalogue) -> Iterator[str]:
    from ..listing.item_master import changes

    counts: Counter[str] = Counter()
    for change in changes(old, new):
        counts[change.kind] += 1
        figures = ", ".join(f"{name} {before} -> {after}" for name, (before, after) in change.figures.items())
        yield f"{change.kind:8} {change.code}  {figures}".rstrip()
    yield ", ".join(f"{counts[kind]} {kind}" for kind in ("added", "dropped", "re-rated"))
