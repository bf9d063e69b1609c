"""Answers the questions of `compare`, one JSON line for each. It uses only released names, so any commit can run it."""

import io
import json
import os
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from click.testing import CliRunner

import couplint
from couplint.cli import main
from couplint.wsgi import app

_FORMATS = ("json", "text", "reply", "csv", "xlsx", "original")
_NEW_CODE = "SFC-040SA2-14B-15B"


def _readable(content: bytes) -> object:
    """A workbook is its parts, less the one with the time of writing."""
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            return {name: _readable(book.read(name)) for name in book.namelist() if name != "docProps/core.xml"}
    if content.startswith(b"{"):
        return json.loads(content)
    return content.decode(errors="backslashreplace").replace("<row", "\n<row").splitlines()


def _upload(content: bytes, query: dict[str, object]) -> Any:
    parameters = {name: value if isinstance(value, str) else json.dumps(value) for name, value in query.items()}
    reply = app.test_client().post("/v1/validate/file", data=content, query_string=parameters, buffered=True)
    headers = {name: value for name, value in reply.headers if name.startswith(("X-Cells", "X-Rules"))}
    return {"status": reply.status_code, "headers": headers, "body": _readable(reply.data)}


def _changes(results: list[dict[str, Any]]) -> Iterator[tuple[str, dict[str, object]]]:
    """Each way to change a file, aimed at its last result."""
    yield "as it is", {}
    yield "fix", {"fix": True}
    for last in results[-1:]:
        place = {key: last[key] for key in ("sheet", "row", "column")}
        yield "replace", {"replace": {last["input"]: _NEW_CODE}}
        yield "edits", {"edits": [place | {"code": _NEW_CODE}]}
        yield "decision", {"edits": [place | {"decision": "asked"}]}


def _command(*words: str) -> object:
    run = CliRunner().invoke(main, words)
    return {"exit": run.exit_code, "out": _readable(run.stdout_bytes), "errors": run.stderr}


def _about_a_file(name: str, mixed: bool) -> dict[str, object]:
    content, options = Path(name).read_bytes(), ["--mixed"] if mixed else []
    answers = {"cells": _upload(content, {"mixed": mixed, "cells": True})}
    for change, query in _changes(answers["cells"]["body"].get("results", [])):
        for format_ in _FORMATS:
            answers[f"{format_}, {change}"] = _upload(content, {"mixed": mixed, "format": format_, **query})
    with TemporaryDirectory() as folder:
        for format_ in "text", "json":
            answers[f"couplint fix, {format_}"] = _command(
                "fix", name, "-o", f"{folder}/out", "--format", format_, *options
            )
    for format_ in "text", "json", "csv":
        answers[f"two files, {format_}"] = _command(
            "check", "--file", name, "--file", os.devnull, "--format", format_, *options
        )
    return answers


if __name__ == "__main__":
    del os.fork  # jobs then run in this process, which is quicker
    catalogue = couplint.Catalogue()
    for question in map(json.loads, sys.stdin):
        if "file" in question:
            print(json.dumps(_about_a_file(question["file"], question["mixed"])))
        else:
            print(json.dumps(catalogue.validate(**question).to_dict()))
