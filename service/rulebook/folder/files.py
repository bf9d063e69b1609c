"""Finds and reads the files of a rules folder. No file that looks like rules is passed over in silence."""

import codecs
from collections.abc import Iterator
from dataclasses import dataclass, field
from importlib import resources
from pathlib import Path
from typing import Any, NamedTuple, cast

import yaml
from marshmallow import Schema, ValidationError

from ...base.errors import RulesError
from ...base.requests.records import problems
from ...codes.grammar_text import GrammarFile
from .lint_yaml import lint
from .yaml_text import LocatedDict, load_yaml

BUILT_IN = Path(str(resources.files("couplint.rules")))
BUILT_IN_PREFIX = "built-in/"  # before the names of the built-in files
FORMAT = 1
SETTINGS_FILE = "couplint.yaml"

Document = dict[str, Any]  # a file's content, as YAML gives it


class Location(NamedTuple):
    """Where something stands in a rules folder."""

    file: str
    line: int | None = None
    entry: str = ""
    is_sheet: bool = False  # then `line` is a row

    def __str__(self) -> str:
        return ", ".join(
            filter(
                None, (self.file, f"{'row' if self.is_sheet else 'line'} {self.line}" if self.line else "", self.entry)
            )
        )

    def inside(self, written: object, entry: str) -> "Location":
        return Location(
            self.file, getattr(written, "line", self.line), f"{self.entry}, {entry}" if self.entry else entry
        )

    def error(self, cause: str) -> RulesError:
        return RulesError(f"{self}: {cause}")


@dataclass
class Folder:
    """Its documents by their names, in the order of those."""

    root: Path
    settings: LocatedDict | None = None
    tables: dict[str, LocatedDict] = field(default_factory=dict)
    checks: dict[str, LocatedDict] = field(default_factory=dict)
    grammars: dict[str, GrammarFile] = field(default_factory=dict)  # by series
    sheets: list[str] = field(default_factory=list)  # the names of its CSV and XLSX files
    warnings: list[str] = field(default_factory=list)


def read_folder(root: Path, prefix: str = "", *, with_root_files: bool = True) -> Folder:
    if not root.is_dir():
        raise RulesError(f"{root}: not a rules folder: there is no such folder")
    folder = Folder(root)
    for name, path in sorted(_files_below(root, root, (root.resolve(),))):
        top, _, below = name.partition("/")
        if path.suffix.lower() == ".lark":
            _add_grammar(folder, path, name)
        elif path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods") and not path.name.startswith(
            "~$"
        ):
            folder.sheets.append(name)  # ~$ marks Excel's lock file
        elif path.suffix.lower() not in (".yaml", ".yml"):
            if path.suffix.lower() == ".txt" and (meant := Path(path.stem).suffix) in (".yaml", ".yml", ".lark"):
                folder.warnings.append(f"{name}: not read, as its name does not end in {meant}")
        elif below and top in ("tables", "checks"):
            getattr(folder, top)[prefix + name] = read_file(path, prefix + name)
        elif below or not with_root_files:
            folder.warnings.append(f"{name}: not read, as it is in neither tables/ nor checks/")
        elif path.stem.lower() == "couplint":
            folder.settings = read_file(path, name)
        else:
            _add_by_content(folder, path, name)
    for name, document in (folder.tables | folder.checks).items() if root != BUILT_IN else ():
        folder.warnings += [f"{Location(name, line)}: {cause}" for line, cause in lint(document)]
        if "/" not in name and folder.settings is None:
            place = "tables" if name in folder.tables else "checks"
            folder.warnings.append(
                f"{Location(name, 1)}: this file applies, although release 1.0 ignored it. "
                f"Move it into {place}/, or out of the folder"
            )
    return folder


def _files_below(root: Path, folder: Path, above: tuple[Path, ...]) -> Iterator[tuple[str, Path]]:
    """Path.rglob would skip linked folders, and hide those that it may not read."""
    own = folder.relative_to(root).as_posix()
    try:
        paths = [path for path in folder.iterdir() if not path.name.startswith(".")]
        folders = {path: path.resolve() for path in paths if path.is_dir()}
    except OSError as error:
        if own == "." or _holds_rules(own):
            raise RulesError(f"{folder if own == '.' else own}: cannot be read: {error.strerror}") from None
        return
    for path in paths:
        name = path.relative_to(root).as_posix()
        if path not in folders:
            if _holds_rules(name) and not path.exists():
                raise RulesError(f"{name}: cannot be read: it is a link that leads nowhere")
            yield name, path
        elif folders[path] not in above and (_holds_rules(name) or own == "."):
            yield from _files_below(root, path, (*above, folders[path]))


def _holds_rules(name: str) -> bool:
    return name.partition("/")[0] in ("tables", "checks", "grammar")


def _add_grammar(folder: Folder, path: Path, name: str) -> None:
    # Releases before 1.2 read no grammar, so a copy of theirs may lie in a folder.
    if name.count("/") != 1 or not name.startswith("grammar/") or path.stem in ("common", "order_code"):
        folder.warnings.append(f"{name}: not read, as a grammar must be named grammar/<series>.lark")
    else:
        folder.grammars[path.stem.upper()] = GrammarFile(name, _text_of(path, name))


def _text_of(path: Path, name: str) -> str:
    try:
        content = path.read_bytes()
        is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return content.decode("utf-16" if is_utf16 else "utf-8-sig").replace("\r\n", "\n").replace("\r", "\n")
    except OSError as error:
        raise RulesError(f"{name}: cannot be read: {error.strerror}") from None
    except UnicodeDecodeError as error:
        raise Location(name, error.object.count(b"\n", 0, error.start) + 1).error("save it as UTF-8") from None


def _add_by_content(folder: Folder, path: Path, name: str) -> None:
    content = _content(path, name)
    keys = content.keys() if isinstance(content, dict) else set()
    if "tables" in keys:
        folder.tables[name] = _of_known_format(content, name)
    elif keys & {"rules", "formulas", "entries"}:
        folder.checks[name] = _of_known_format(content, name)
    else:
        folder.warnings.append(f"{name}: not read, as it holds neither tables nor rules")


def _content(path: Path, name: str) -> object:
    try:
        return load_yaml(_text_of(path, name))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise Location(name, line).error(f"not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise RulesError(f"{name}: not valid YAML: {str(error).splitlines()[0]}") from None


def read_file(path: Path, name: str) -> LocatedDict:
    return _of_known_format(_content(path, name), name)


def _of_known_format(document: object, name: str) -> LocatedDict:
    if not isinstance(document, LocatedDict) or "format" not in document:
        raise Location(name, 1).error(f"the format version is missing; start the file with `format: {FORMAT}`")
    if str(document["format"]) != str(FORMAT):
        cause = f"format {document['format']!r} is unknown; this release reads format {FORMAT}"
        raise Location(name, document.line_of("format")).error(cause)
    return document


def checked(schema: Schema, written: object, location: Location, optional: tuple[str, ...] = ()) -> Any:
    """What the schema makes of it. `optional` names fields that it would otherwise require."""
    try:
        return schema.load(cast(Document, written), partial=optional or None)
    except ValidationError as error:
        found = list(problems(error.messages))
        if isinstance(written, LocatedDict):
            first_field, _ = found[0]
            location = location._replace(line=written.line_of(first_field.partition(".")[0]))
        raise location.error(
            " ".join(f"{name}: {text.to('en')}" if name else text.to("en") for name, text in found)
        ) from None
