"""Brings each language file up to date with the English messages: `make generated`. New ones are left empty."""

import ast
import json
import re
from collections.abc import Iterator
from functools import cache
from io import BytesIO
from pathlib import Path

import yaml
from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from couplint.base.language import FOLDER

Key = tuple[str, str]  # a context and an English text

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ROOT = Path(__file__).parent.parent
_SCRIPTS = {"page": "service/rest/static/words.js", "input": "service/rest/static/input/words.js"}
_SCRIPT_MESSAGE = re.compile(r'^  "?([\w.]+)"?: (".*"),$', re.MULTILINE)
_WORDED_IN_CHECKS = ("message", "words", "label", "tolerance_of")
# The rules no longer say these, but a user's whole copy of a release does.
_IN_WHOLE_COPIES = (
    "The words “{words_on_type}” state another type than {code.type}.",
    "The words “{words_on_tolerance}” state another shaft tolerance than the code.",
    "The words “{words_on_keyway}” and the code differ about a keyway.",
    "The words “{words_on_cleanroom}” and the code differ about the cleanroom option.",
    "The words “{words_on_nut}” do not match how this part's centre nut ships, if it has one.",
    "The words “{words_on_length}” state a length that this part does not have.",
    "The words “{words_on_material}” state a material or finish that is not this part's standard.",
    "{end.name} is {end.bore} mm, but our tables list {end.min_bore} to {end.max_bore} mm there for this "
    "{code.series}-{code.size}. Ask the maker.",
    "The catalogue does not confirm a {d1.bore} mm {d1.name} for this model, only {allowed} mm. Ask the maker.",
    "The catalogue does not confirm a keyway ({d1.bore}{d1.suffix}) together with a taper adapter. Ask the maker.",
    "Our tables have no {code.series} in size {code.size} (nearest: {neighbours(allowed, code.size)}). Ask the maker.",
)


@cache
def english_messages() -> list[Key]:
    found = [key for path in sorted(_ROOT.glob("service/**/*.py")) for key in _in_python(path)]
    for path in sorted(_ROOT.glob("rules/**/*.yaml")):
        worded = ("en", *_WORDED_IN_CHECKS) if "checks" in path.relative_to(_ROOT).parts else ("en",)
        found += [("rules", text) for text in _in_yaml(yaml.load(path.read_bytes(), _LOADER), worded)]
    found += [("rules", text) for text in _IN_WHOLE_COPIES]
    for script, name in _SCRIPTS.items():
        messages = _SCRIPT_MESSAGE.findall((_ROOT / name).read_text("utf-8"))
        found += [(f"{script} {key}", json.loads(text)) for key, text in messages]
    return [key for key in dict.fromkeys(found) if key[1]]


def _in_python(path: Path) -> Iterator[Key]:
    for node in ast.walk(ast.parse(path.read_bytes())):
        match node:
            case ast.Call(func=ast.Name("Text"), args=[ast.Constant(str(english))], keywords=keywords):
                yield next((ast.literal_eval(one.value) for one in keywords if one.arg == "context"), ""), english


def _in_yaml(value: object, worded: tuple[str, ...]) -> Iterator[str]:
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        yield from [inner] if key in worded and isinstance(inner, str) else _in_yaml(inner, worded)


def updated(path: Path, messages: list[Key]) -> bytes:
    old = read_po(BytesIO(path.read_bytes()))
    new = Catalog()
    for context, english in messages:
        known = old.get(english, context or None)
        new.add(english, known.string if known else "", context=context or None).flags.clear()
    entries = BytesIO()
    write_po(entries, new, width=0, omit_header=True)
    comments = re.match(r"(#.*\n)*", path.read_text("utf-8"))
    header = f'msgid ""\nmsgstr ""\n"Language: {path.stem}\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    return f"{comments[0] if comments else ''}{header}".encode() + entries.getvalue().rstrip() + b"\n"


if __name__ == "__main__":
    for file in FOLDER.glob("*.po"):
        file.write_bytes(updated(file, english_messages()))
