"""What the commands share: options, output, and errors without a traceback."""

import gc
import json
import sys
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, TypeVar

import click
from marshmallow.fields import Field, List

from ..base.errors import InputError, RulesError, in_one_line
from ..base.language import LANGUAGES, Lang
from ..base.requests.context import Context
from ..base.requests.coupling import ValidateRequest, load_context
from ..base.requests.duty import Duty, FeedScrew
from ..base.requests.fields import Choice, Quantity
from ..base.requests.line import Unclear
from ..base.requests.order_file import FileOptions
from ..base.requests.records import about, checks_of, load
from ..folders import configured_rulebook
from ..orders.inbox import files_below
from ..rulebook.rulebook import Rulebook
from .output import as_options

F = TypeVar("F", bound=Callable[..., Any])

_DUTY = {name: field for name, field in checks_of(Duty).items() if name != "feed_screw"}
_SCREW = checks_of(FeedScrew)


class Refusal(click.ClickException):
    exit_code = 2


class Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            command = self.commands[ctx.invoked_subcommand or ""]
            named = InputError([(_as_typed(field, command), text) for field, text in error.problems])
            raise Refusal(as_options(named.describe(ctx.meta.get("lang", "en")))) from None
        except RulesError as error:
            raise Refusal(str(error)) from None
        except BrokenPipeError:
            raise  # click ends quietly
        except OSError as error:
            raise Refusal(f"{error.filename}: {error.strerror}" if error.filename else str(error)) from None
        except (click.ClickException, click.Abort, click.exceptions.Exit):
            raise
        except Exception as error:  # Python would exit with 1, which says that a code is wrong
            raise Refusal(f"couplint failed: {in_one_line(error, 300)}") from error


def _as_typed(field: str, command: click.Command) -> str:
    """A request's field as this command's user knows it: duty.speed_rpm is --speed-rpm."""
    path = field.split(".")
    if path[0] == "shafts" and len(path) == 3:
        return f"SHAFT {int(path[1]) + 1}, {path[2].removesuffix('_mm')}"
    if path[0] in ("line", "order"):
        return f"--{' '.join(path)}"
    name = path[-1] if path[0] == "duty" else path[0]
    return next((one.opts[0] for one in command.params if isinstance(one, click.Option) and one.name == name), field)


class _RequestOption(click.Option):
    """Its choices depend on the rules in force, which are loaded only if help is asked for."""

    def __init__(self, *names: Any, field: Field[Any], **settings: Any) -> None:
        super().__init__(*names, **settings)
        self._field = field.inner if isinstance(field, List) else field

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        if isinstance(self._field, Choice):
            with suppress(RulesError):
                choices = self._field.choices(configured_rulebook().vocabulary)
                self.metavar = (
                    f"[{'|'.join('any' if one is True else str(one) for one in choices if one is not False)}]"
                )
        return super().get_help_record(ctx)


def request_option(record: type, name: str, about: str = "{}.", **settings: Any) -> Callable[[F], F]:
    """An option for one field of a request, named as in the REST API."""
    field = checks_of(record)[name]
    settings.setdefault("type", float if isinstance(field, Quantity) else str)
    help_ = about.format(field.metadata["description"])
    return click.option(f"--{name.replace('_', '-')}", cls=_RequestOption, field=field, help=help_, **settings)


def _remember_language(ctx: click.Context, _option: click.Parameter, lang: Lang) -> Lang:
    ctx.meta["lang"] = lang
    return lang


lang_option = click.option(
    "--lang", type=click.Choice(LANGUAGES), default="en", callback=_remember_language, help="Language of messages."
)


def format_option(*formats: str) -> Callable[[F], F]:
    return click.option("--format", "format_", type=click.Choice(formats), default=formats[0], show_default=True)


def _choices(_ctx: click.Context, _option: click.Parameter, given: str | None) -> object:
    try:
        return given and json.loads(Path(given[1:]).read_bytes() if given.startswith("@") else given)
    except (ValueError, RecursionError) as error:
        raise click.BadParameter(f"this is not JSON: {error}") from None


def file_options(command: F) -> F:
    """Those that say how to read an order file, and which codes to replace in it."""
    options = [
        click.option("--mixed", is_flag=True, help=about(ValidateRequest, "mixed")),
        *(
            click.option(f"--{name}", help=about(FileOptions, name))
            for name in ("column", "sheet", "encoding", "delimiter")
        ),
        click.option("--replace", metavar="JSON|@FILE", callback=_choices, help=about(FileOptions, "replace")),
        click.option("--edits", metavar="JSON|@FILE", callback=_choices, help=about(FileOptions, "edits")),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def file_options_from(rulebook: Rulebook, options: Mapping[str, object]) -> FileOptions:
    return load(FileOptions, {name: options[name] for name in checks_of(FileOptions)}, rulebook.vocabulary)


def duty_options(command: F) -> F:
    for name in reversed(_SCREW):
        command = request_option(FeedScrew, name, "Feed screw: {}.")(command)
    for name in reversed(_DUTY):
        command = request_option(Duty, name)(command)
    return command


def duty_from(options: Mapping[str, object]) -> dict[str, object] | None:
    duty, screw = (
        {name: options[name] for name in names if options.get(name) is not None} for names in (_DUTY, _SCREW)
    )
    return (duty | {"feed_screw": screw} if screw else duty) or None


def context_from(rulebook: Rulebook, options: Mapping[str, Any]) -> Context:
    around = Context(options["lang"], options["mixed"], options.get("explain", False))
    return load_context(
        around,
        {
            "centre_nut": options.get("centre_nut"),
            "duty": duty_from(options),
            **{owner: _typed_fields(rulebook, owner, options.get(owner, ())) for owner in ("line", "order")},
        },
        rulebook.vocabulary,
    )


def field_option(owner: str) -> Callable[[F], F]:
    about_it = (
        f"A field of the {owner}, such as {'quantity=4' if owner == 'line' else 'customer=Example'}; may be repeated."
    )
    return click.option(f"--{owner}", multiple=True, metavar="FIELD=VALUE", help=about_it)


def line_options(command: F) -> F:
    return field_option("line")(field_option("order")(command))


def _typed_fields(rulebook: Rulebook, owner: str, pairs: Iterable[str]) -> dict[str, object] | None:
    """A number or a date is read as in a file. One that is unclear stays a text, and so is refused."""
    if not pairs:
        return None
    from ..orders.understand.fields.labels import labels_of  # most calls give no field
    from ..orders.understand.fields.notation import Notation

    labels, values = labels_of(rulebook), dict[str, object]()
    for pair in pairs:
        name, equals, text = pair.partition("=")
        if not equals or name in values:
            raise click.BadParameter(f"give each field once, as FIELD=VALUE, not {pair!r}.", param_hint=f"--{owner}")
        label = labels.usual.get(f"{owner}.{name}")
        value = Notation(labels).plain_value(label, text) if label and label.type != "text" else text
        values[name] = text if isinstance(value, Unclear) else value
    return values


def load_rules() -> Rulebook:
    """What loading makes lives as long as the process, so the collector need not look at it, now or at exit."""
    gc.disable()
    try:
        rulebook = configured_rulebook()
    finally:
        gc.freeze()
        gc.enable()
    for warning in rulebook.warnings:
        click.echo(f"warning: {warning}", err=True)
    return rulebook


def order_files(paths: Iterable[Path], option: str = "--file") -> dict[str, Path | IO[bytes]]:
    """By their names. Of a folder, all files but hidden ones and Office's lock files."""
    files: dict[str, Path | IO[bytes]] = {}
    for path in paths:
        if str(path) == "-":
            files["-"] = sys.stdin.buffer
        elif path.is_dir():
            found = list(files_below(path))
            if not found:
                raise click.BadParameter(f"the folder {path} holds no files.", param_hint=option)
            files |= {str(one): one for one in found}
        else:
            files[str(path)] = path
    return files
