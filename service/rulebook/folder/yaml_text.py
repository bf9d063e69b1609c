"""Reads YAML so that each value knows its line, and so that what people mean by it is not lost."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from ..engine.declarations import FoldedText

_SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")  # as YAML counts lines
_LINE_END = "\ue000"  # a private character, which survives YAML's folding


class LocatedDict(dict[Any, Any]):
    __slots__ = ("file_text", "line", "node")
    file_text: str
    line: int
    node: yaml.MappingNode

    def line_of(self, key: str) -> int:
        return next((name.start_mark.line + 1 for name, _ in self.node.value if name.value == key), self.line)


class LocatedList(list[Any]):
    __slots__ = ("line", "node")
    line: int
    node: yaml.SequenceNode

    def unspaced(self) -> Iterator[int]:
        """The index of each item that only a comma, with no space, parts from the next."""
        for index, (first, second) in enumerate(pairwise(self.node.value)):
            if second.start_mark.index == first.end_mark.index + 1:
                yield index


class _Loader(_SafeLoader):  # type: ignore[misc]
    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._text = text
        self._flattened: set[yaml.MappingNode] = set()

    def flatten_mapping(self, node: yaml.MappingNode) -> None:
        """PyYAML would keep the last of two equal keys without a word. Keys that `<<` merges in may repeat."""
        if node not in self._flattened:
            self._flattened.add(node)
            seen = set()
            for key, _ in node.value:
                if isinstance(key, yaml.ScalarNode) and key.value != "<<":
                    if key.value in seen:
                        raise yaml.MarkedYAMLError(problem=f"`{key.value}` is given twice", problem_mark=key.start_mark)
                    seen.add(key.value)
        super().flatten_mapping(node)

    def located_dict(self, node: yaml.MappingNode) -> LocatedDict:
        mapping = LocatedDict(self.construct_mapping(node))
        mapping.file_text, mapping.line, mapping.node = self._text, node.start_mark.line + 1, node
        return mapping

    def located_list(self, node: yaml.SequenceNode) -> LocatedList:
        items = LocatedList(self.construct_sequence(node))
        items.line, items.node = node.start_mark.line + 1, node
        return items

    def text(self, node: yaml.ScalarNode) -> str:
        """YAML joins the lines of a long text, after which a # in an expression would swallow the later ones."""
        value: str = self.construct_scalar(node)
        start, end = node.start_mark, node.end_mark
        if "#" not in value or node.style not in (">", "'", '"') or start.line == end.line:
            return value
        lines = LINE_BREAK.split(self._text)[start.line : end.line + 1]
        lines[-1] = lines[-1][: end.column]
        lines[0] = lines[0][start.column :]
        if node.style == ">":
            return FoldedText(value, "\n".join(lines[1:]))
        return FoldedText(value, yaml.safe_load(_LINE_END.join(lines)).replace(_LINE_END, "\n"))


_Loader.add_constructor("tag:yaml.org,2002:map", _Loader.located_dict)
_Loader.add_constructor("tag:yaml.org,2002:seq", _Loader.located_list)
_Loader.add_constructor("tag:yaml.org,2002:str", _Loader.text)
# YAML 1.1 takes 16e-6 and 1.6e5 for words.
_Loader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?[0-9]+\.?[0-9]*[eE][-+]?[0-9]+\Z"), "-+0123456789"
)


def as_written(container: object) -> dict[Any, str]:
    """The text of each scalar in a list or mapping, by its index or key: 001234 and `no`, not 668 and False."""
    if not isinstance(container, LocatedDict | LocatedList):
        return {}
    nodes = container.node.value
    pairs = [(key.value, node) for key, node in nodes] if isinstance(container, LocatedDict) else enumerate(nodes)
    return {key: node.value for key, node in pairs if isinstance(node, yaml.ScalarNode)}


def load_yaml(text: str) -> object:
    return yaml.load(text, _Loader)
