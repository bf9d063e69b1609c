"""couplint rules"""

import shutil
import sys
from pathlib import Path
from typing import Any

import click

from ..base.errors import RulesError
from ..folders import configured_folder, load_rulebook
from ..rulebook.confidential import confidential_of
from ..rulebook.folder.files import BUILT_IN, FORMAT, SETTINGS_FILE
from ..rulebook.rulebook import Rulebook
from .common import context_from, format_option, line_options, order_files
from .output import progress_bar, write_json, write_lines

_NEW_FOLDER = click.Path(file_okay=False, path_type=Path)
_SETTINGS = f"""\
# This folder holds only what differs from the built-in rules: rows in tables/, and rules in checks/.
format: {FORMAT}
extends: built-in
disable: []    # rule ids
"""


@click.group()
def rules() -> None:
    """Start, check and compare rules folders."""


@rules.command("init")
@click.argument("folder", type=_NEW_FOLDER)
def init_rules(folder: Path) -> None:
    """Start a FOLDER for your changes to the built-in rules."""
    if folder.exists() and any(not path.name.startswith(".") for path in folder.iterdir()):
        raise click.BadParameter(f"{folder} is not empty.", param_hint="FOLDER")
    for name in "tables", "checks":
        (folder / name).mkdir(parents=True)
    (folder / SETTINGS_FILE).write_text(_SETTINGS, "utf-8")
    write_lines(
        [f"Add your changes to {folder}, run `couplint rules check {folder}`, and set COUPLINT_RULES={folder}."]
    )


@rules.command("copy")
@click.argument("folder", type=_NEW_FOLDER)
def copy_rules(folder: Path) -> None:
    """Copy all the built-in rules to a new FOLDER. Later corrections will not reach such a copy."""
    shutil.copytree(BUILT_IN, folder, ignore=shutil.ignore_patterns("__*"), copy_function=shutil.copyfile)


@rules.command("check")
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path), required=False)
@click.option("--quick", is_flag=True, help="Run only the examples of the rules, not every code.")
def check_rules(folder: Path | None, quick: bool) -> None:
    """Load FOLDER, or the rules in force, and run every code of its tables through every rule.

    Exits with 1 after an error, and with 2 if the folder cannot be loaded. A warning alone exits with 0.
    """
    from ..authoring import plausibility
    from ..authoring.audit import all_variants, audit, faulty_items
    from ..authoring.examples import run_examples

    rulebook = load_rulebook(folder or configured_folder())
    examples = run_examples(rulebook)
    errors = [
        *dict.fromkeys([*rulebook.warnings, *rulebook.items.repeats]),
        *examples.problems,
        *faulty_items(rulebook),
    ]
    warnings = [
        *confidential_of(rulebook).warnings(),
        *plausibility.figures_out_of_line(rulebook, load_rulebook(BUILT_IN)),
    ]
    outdated = f" ({examples.outdated} built-in ones are outdated by your changes)" if examples.outdated else ""
    failed = f", {len(examples.problems)} failed" if examples.problems else ""
    closing = [f"{examples.passed} examples passed{failed}{outdated}"]
    if not quick:
        with progress_bar("Checking every model", len(all_variants(rulebook))) as advance:
            found = audit(rulebook, advance)
        errors += found.problems.values()
        warnings += plausibility.missing_figures(found.parts)
        closing.append(f"{found.proposed} codes went through every rule")
        closing += [] if found.problems else [f"all {found.exported} exported codes validate"]
    lines = [f"error: {error}" for error in errors] + [f"warning: {warning}" for warning in dict.fromkeys(warnings)]
    write_lines([*lines, "; ".join([*closing, f"catalogue version {rulebook.version}"])])
    sys.exit(1 if errors else 0)


@rules.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--all", "every_code", is_flag=True, help="List every code, instead of a line for each model.")
@click.option(
    "--file",
    "paths",
    multiple=True,
    type=click.Path(exists=True, path_type=Path),
    help="An order file, or a folder of them; may be repeated. Lists the lines whose verdict changes.",
)
@click.option(
    "--mixed/--no-mixed", default=True, show_default=True, help="With --file: the orders may hold other products."
)
@format_option("text", "json")
@line_options
def diff_rules(old: str, new: str, every_code: bool, paths: tuple[Path, ...], format_: str, **options: Any) -> None:
    """Say which rules and codes the folder NEW adds, drops or changes. Either folder may be `built-in`."""
    from ..authoring import differences

    before, after = _load(old), _load(new)
    if paths:
        _diff_orders(before, after, paths, format_, {**options, "lang": "en"})
        return
    if format_ == "json":
        raise click.UsageError("--format json goes with --file.")
    write_lines(differences.changed_declarations(before, after))
    changes = list(differences.changed_codes(before, after))
    write_lines([*(differences.by_code if every_code else differences.by_model)(changes), differences.totals(changes)])


def _diff_orders(old: Rulebook, new: Rulebook, paths: tuple[Path, ...], format_: str, options: dict[str, Any]) -> None:
    from ..orders.verdict_changes import change_report, verdict_changes

    found = verdict_changes(order_files(paths), old, new, context_from(new, options))
    if format_ == "json":
        write_json(found.to_dict())
    else:
        write_lines(change_report(found))
    sys.exit(2 if found.unreadable else 0)


def _load(folder: str) -> Rulebook:
    try:
        return load_rulebook(BUILT_IN if folder == "built-in" and not Path(folder).exists() else Path(folder))
    except RulesError as error:
        raise RulesError(f"in {folder}: {error}") from None
