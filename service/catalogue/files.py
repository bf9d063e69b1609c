"""Reads the YAML files of a rules folder."""

from collections.abc import Hashable
from pathlib import Path
from typing import Any, cast

import yaml
from marshmallow import Schema, ValidationError

from ..base.errors import RulesError
from ..schemas.records import problems

FORMAT = 1

Document = dict[str, Any]  # a file's content, as YAML gives it

_SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _Loader(_SafeLoader):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        """PyYAML would keep the last of two equal keys without a word."""
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(problem=f"`{key.value}` is given twice", problem_mark=key.start_mark)
                seen.add(key.value)
        mapping: dict[Hashable, Any] = super().construct_mapping(node, deep)
        return mapping


def read_folder(root: Path, folder: str) -> dict[str, Document]:
    """Every file below `root/folder`, by its relative name, in the order of those names."""
    paths = {
        path.relative_to(root).as_posix(): path
        for path in (root / folder).rglob("*")
        if path.suffix.lower() in (".yaml", ".yml") and not _hidden(path.relative_to(root))
    }
    if not paths:
        raise RulesError(f"{root}: not a rules folder: there are no YAML files in {folder}/")
    return {name: read_file(paths[name], name) for name in sorted(paths)}


def _hidden(path: Path) -> bool:
    return any(part.startswith(".") for part in path.parts)


def read_file(path: Path, name: str) -> Document:
    try:
        document = yaml.load(path.read_bytes(), _Loader)
    except OSError as error:
        raise RulesError(f"{name}: cannot be read: {error.strerror}") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise RulesError(f"{name}{line}: not valid YAML: {error.problem}") from None
    except yaml.YAMLError as error:
        raise RulesError(f"{name}: save it as UTF-8: {str(error).splitlines()[0]}") from None
    except (ValueError, RecursionError) as error:
        raise RulesError(f"{name}: not valid YAML: {error}") from None
    if not isinstance(document, dict) or "format" not in document:
        raise RulesError(f"{name}: the format version is missing; start the file with `format: {FORMAT}`")
    if str(document["format"]) != str(FORMAT):
        raise RulesError(f"{name}: format {document['format']!r} is unknown; this release reads format {FORMAT}")
    return document


def checked(schema: Schema, data: object, where: str) -> Any:
    try:
        return schema.load(cast(Document, data))
    except ValidationError as error:
        causes = " ".join(f"{field}: {text.en}" if field else text.en for field, text in problems(error.messages))
        raise RulesError(f"{where}: {causes}") from None
