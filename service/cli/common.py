"""What the commands share: options, output, and errors without a traceback."""

import gc
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import click

from ..base.errors import InputError, RulesError
from ..base.language import LANGUAGES, Lang
from ..catalogue.loading import Catalogue, configured_catalogue
from ..schemas.coupling import Duty, FeedScrew
from ..schemas.fields import Quantity
from ..schemas.records import checks_of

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
            raise Refusal(error.describe(ctx.meta.get("lang", "en"))) from None
        except RulesError as error:
            raise Refusal(str(error)) from None
        except BrokenPipeError:
            raise  # click ends quietly
        except OSError as error:
            raise Refusal(f"{error.filename}: {error.strerror}" if error.filename else str(error)) from None


def _remember_language(ctx: click.Context, _option: click.Parameter, lang: Lang) -> Lang:
    ctx.meta["lang"] = lang
    return lang


lang_option = click.option(
    "--lang", type=click.Choice(LANGUAGES), default="en", callback=_remember_language, help="Language of messages."
)


def format_option(*formats: str) -> Callable[[F], F]:
    return click.option("--format", "format_", type=click.Choice(formats), default=formats[0], show_default=True)


def duty_options(command: F) -> F:
    """One option for each field of a duty, named as in the REST API."""
    for name, field in reversed((_DUTY | _SCREW).items()):
        about = ("Feed screw: " if name in _SCREW else "") + field.metadata["description"]
        kind = float if isinstance(field, Quantity) else str
        command = click.option(f"--{name.replace('_', '-')}", type=kind, help=f"{about}.")(command)
    return command


def duty_from(options: Mapping[str, object]) -> dict[str, object] | None:
    duty, screw = ({name: options[name] for name in names if options[name] is not None} for names in (_DUTY, _SCREW))
    return (duty | {"feed_screw": screw} if screw else duty) or None


def load_rules() -> Catalogue:
    """What loading makes lives as long as the process, so the collector need not look at it, now or at exit."""
    gc.disable()
    try:
        catalogue = configured_catalogue()
    finally:
        gc.freeze()
        gc.enable()
    for warning in catalogue.warnings:
        click.echo(f"warning: {warning}", err=True)
    return catalogue
