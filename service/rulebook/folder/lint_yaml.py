"""Finds what YAML reads otherwise than its writer most likely meant."""

import re
from collections.abc import Iterator

import yaml

from .yaml_text import LINE_BREAK, LocatedDict

_WORDED = re.compile("message|words|label|instead|[a-z]{2}(?<!id)")  # or a language
_OCTAL = re.compile(r"[-+]?0[0-7]*[1-7][0-7]+")
# "item #42", or a single space before # in mid-sentence. A comment after a full stop or two spaces is a comment.
_CUT_OFF = re.compile(r"\s+#\S.*|(?<![.!?。]) #.*")


def lint(document: LocatedDict) -> Iterator[tuple[int, str]]:
    """Each with its line."""
    lines, seen = LINE_BREAK.split(document.file_text), set()
    pending: list[tuple[str, yaml.Node]] = [("", document.node)]
    while pending:
        key, node = pending.pop()
        if node in seen:  # through an alias
            continue
        seen.add(node)
        if isinstance(node, yaml.MappingNode):
            is_items = any((name.value, value.value) == ("kind", "items") for name, value in node.value)
            pending += [] if is_items else [(name.value, value) for name, value in reversed(node.value)]
        elif isinstance(node, yaml.SequenceNode):
            pending += [(key, value) for value in reversed(node.value)]
        elif isinstance(node, yaml.ScalarNode) and not node.style:
            line, column = node.end_mark.line, node.end_mark.column
            if _OCTAL.fullmatch(node.value):
                meant = int(node.value)
                yield (
                    line + 1,
                    f"YAML reads {node.value} as the octal number {int(node.value, 8)}. "
                    f'Write {meant}, or "{node.value}" for a text',
                )
            elif _WORDED.fullmatch(key) and line < len(lines) and (rest := _CUT_OFF.match(lines[line], column)):
                yield (
                    line + 1,
                    f"YAML takes “{rest[0].strip()}” for a comment, and cuts the text there. Put the text in quotes",
                )
