"""Writes to the terminal, a file or a pipe."""

import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

import click

from ..base.replies import to_json
from ..orders.report.batch import in_chunks


def has_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def write(pieces: Iterable[bytes], format_: str = "text") -> None:
    """Saved JSON and CSV are always UTF-8. Text goes out in whatever the terminal can show."""
    out = sys.stdout
    as_text = format_ == "text" or out.isatty()
    for chunk in in_chunks(pieces):
        if as_text:
            encoding = out.encoding or "utf-8"
            out.write(chunk.decode().encode(encoding, "replace").decode(encoding))
        else:
            out.buffer.write(chunk)
    out.flush()


def write_json(value: object) -> None:
    write([to_json(value) + b"\n"], "json")


def write_lines(lines: Iterable[str]) -> None:
    write(f"{line}\n".encode(errors="replace") for line in lines)


def as_options(message: str) -> str:
    """A message names an option as `mixed`. Here it is spelt --mixed."""
    return re.sub(r"`(column|sheet|encoding|delimiter|mixed|fix|replace)`", r"--\1", message)


def note(text: str) -> None:
    """On standard error, so that saved output stays clean."""
    click.echo(as_options(text), err=True)


@contextmanager
def progress_bar(label: str, total: int) -> Iterator[Callable[[], None] | None]:
    """Gives what to call after each step, or None if nobody is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    # On a shared terminal, rich has to print the results itself, above the bar.
    console = Console(stderr=True, soft_wrap=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()) as progress:
        task = progress.add_task(label, total=total)
        yield lambda: progress.advance(task)
