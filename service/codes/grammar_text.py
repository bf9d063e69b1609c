"""Completes one series' grammar with the shared definitions and the words of the tables, and lets Lark compile it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib import resources
from typing import NamedTuple

from lark import Lark, LarkError, UnexpectedInput

from ..base.errors import RulesError

_FOLDER = resources.files("couplint.grammar")
_DEFINITION = re.compile(r"^[ \t]*([A-Za-z_]\w*)(?:\.-?\d+)?[ \t]*:", re.MULTILINE)
_MODIFIERS = re.compile(r"^[ \t]*(?:[?!]+|%override )(?=\w)", re.MULTILINE)  # `?` would hide a field's name
_DIRECTIVE = re.compile(r"^[ \t]*%(\w+)(.*)", re.MULTILINE)
MATCHES_NOTHING = r"[^\s\S]"


class GrammarFile(NamedTuple):
    name: str  # within its rules folder
    text: str

    def without_comments(self) -> list[str]:
        return [self.name, *re.sub(r"(^|\s)//.*", "", self.text).split()]

    def error(self, cause: str, about: str = "", line: int | None = None) -> RulesError:
        """Names the line that defines `about`, or else the first that mentions it."""
        name = re.escape(about)
        found = re.search(rf"^[ \t?!]*{name}\b", self.text, re.MULTILINE)
        found = found or re.search(rf"^(?!\s*//).*\b{name}\b", self.text, re.MULTILINE)
        line = line or (self.text.count("\n", 0, found.end()) + 1 if found else 1)
        return RulesError(f"{self.name}, line {line}: {cause}")


class Compiled(NamedTuple):
    lark: Lark
    words: Mapping[str, Sequence[str]]  # of the terminals that the tables have narrowed


@cache
def _shared_definitions() -> dict[str, str]:
    lines = _FOLDER.joinpath("common.lark").read_text("utf-8").splitlines()
    return {found[1]: line for line in lines if (found := _DEFINITION.match(line))}


def usual_pattern(terminal: str) -> str:
    """What common.lark allows for size, TYPE, CLEANROOM or SUFFIX."""
    return _shared_definitions()[terminal].split("/")[1]


def size_pattern(file: GrammarFile | None) -> re.Pattern[str]:
    """As far as one regular expression gives it. It is needed before the grammar can be compiled."""
    own = re.search(r"^\W*size\s*:\s*(?:/(.+)/\s*(?://.*)?$)?", file.text, re.MULTILINE) if file else None
    try:
        return re.compile((own[1] or ".+") if own else usual_pattern("size"))
    except re.error:
        return re.compile(".+")  # compiling the grammar will say what is wrong


def has_built_in_grammar(series: str) -> bool:
    return series != "COMMON" and _FOLDER.joinpath(f"{series.lower()}.lark").is_file()


def built_in_grammar(series: str, *, rated: bool) -> GrammarFile:
    """A series' own file, unless a rules folder has given it torque suffixes or taken them away."""
    name = f"{series.lower()}.lark"
    text = _FOLDER.joinpath(name).read_text("utf-8") if has_built_in_grammar(series) else ""
    if not text or bool(re.search(r"^\w+:.*\btorque\b", text, re.MULTILINE)) != rated:
        name, text = "common.lark", f'{series.lower()}: "{series}" {"_rated_code" if rated else "_plain_code"}'
    return GrammarFile(f"built-in/grammar/{name}", text)


def compile_grammar(file: GrammarFile, series: str, words: Mapping[str, Sequence[str]]) -> Compiled:
    """`words` has the values of TYPE, CLEANROOM and SUFFIX. The file comes first, so its line numbers hold."""
    text = _DIRECTIVE.sub(lambda found: _directive(file, found), _MODIFIERS.sub("", file.text))
    own, start = set(_DEFINITION.findall(text)), series.lower()
    if start not in own:
        raise file.error(f"there is no rule `{start}`. The rule for a whole code has the name of the file")
    narrowed = {name: longest_first(listed) for name, listed in words.items() if name not in own}
    definitions = {name: line for name, line in _shared_definitions().items() if name not in own}
    definitions |= {name: f"{name}: /{_any_of(listed)}/" for name, listed in narrowed.items()}
    whole = "\n".join([text, *definitions.values(), ""])
    try:
        lark = Lark(
            whole,
            parser="lalr",
            start=start,
            keep_all_tokens=True,
            maybe_placeholders=False,
            g_regex_flags=re.IGNORECASE,
        )
    except (LarkError, re.error, OSError, RecursionError) as error:
        raise _refusal(file, error, start) from None
    return Compiled(lark, narrowed)


def longest_first(words: Iterable[str]) -> list[str]:
    return sorted(set(words), key=lambda word: (-len(word), word))


def _any_of(words: Sequence[str]) -> str:
    return "|".join(re.escape(word).replace("/", r"\/") for word in words) or MATCHES_NOTHING


def _directive(file: GrammarFile, found: re.Match[str]) -> str:
    """An import of what needs none is dropped."""
    line = found.string.count("\n", 0, found.start()) + 1
    if found[1] != "import":
        raise file.error(f"remove `%{found[1]}`. Give only the catalogue's spelling; spaces are allowed for", line=line)
    names = re.findall(r"\w+", found[2].partition("//")[0])[1:]
    return "" if names and all(name in _shared_definitions() for name in names) else found[0]


def _refusal(file: GrammarFile, error: Exception, start: str) -> RulesError:
    cause = str(error).strip().splitlines()[0].rstrip(": ")
    if "collision" in cause or "defined twice" in cause:
        return file.error("one text could be read in two ways. Give each field its own letters or place", start)
    if place := re.search(r"line (\d+),? col", str(error)):
        line = min(int(place[1]), file.text.rstrip().count("\n") + 1)
        reason = "unexpected text" if isinstance(error, UnexpectedInput) else re.split(r",? at line", cause)[0]
        return file.error(f"not valid Lark: {reason}", line=line)
    named = re.search(r"'(\w+)'", cause)
    return file.error(f"not valid Lark: {cause}", named[1] if named else start)
