"""Joins each series' grammar with the words of the tables."""

import re
from collections.abc import Mapping
from itertools import product

from ...codes.grammar_shape import shape_of
from ...codes.grammar_text import GrammarFile, built_in_grammar, compile_grammar, has_built_in_grammar
from ...codes.parser import Parser
from .cells import BoreRange
from .tables import Tables

_LISTED_IN = {"size": "models", "type": "types", "cleanroom": "cleanrooms", "suffix": "suffixes"}


def parser_for(tables: Tables, own_files: Mapping[str, GrammarFile]) -> Parser:
    """`own_files` are those of the user's folder, by series."""
    names = [row["series"] for row in tables.rows["series"]]
    for name, file in own_files.items():
        if name not in names:
            raise file.error(f"the tables have no series {name}. Add it there, or rename this file")
    with_built_in_grammar = [name for name in names if name not in own_files or has_built_in_grammar(name)]
    larks = {}
    for name in names:
        rated = any(row["rating"] for row in tables.rows["models"] if row["series"] == name)
        file = own_files.get(name) or built_in_grammar(name, rated=rated)
        kin = with_built_in_grammar if name in with_built_in_grammar else [name]
        compiled = compile_grammar(file, name, _words_that_parse(tables, kin))
        larks[shape_of(file, compiled, name, _own_words(tables, name))] = compiled.lark
    return Parser(larks)


def _own_words(tables: Tables, series: str) -> dict[str, list[str]]:
    words = {
        column: list(dict.fromkeys(row[column] for row in tables.rows[kind] if row["series"] == series))
        for column, kind in _LISTED_IN.items()
    }
    bores = [row["bores"] for row in tables.rows["hubs"] if row["series"] == series]
    bores += [
        row[column] for row in tables.rows["models"] if row["series"] == series for column in ("d1", "extra_bores")
    ]
    return words | {"bore": [str(mm) for one in bores if one and not isinstance(one, BoreRange) for mm in one]}


def _words_that_parse(tables: Tables, series: list[str]) -> dict[str, list[str]]:
    """Those of like series, a type with another digit, and known letters in a new pair: rules explain these best."""
    rows = {
        kind: [row for row in tables.rows[kind] if row["series"] in series] for kind in ("hubs", *_LISTED_IN.values())
    }
    straight_hubs = {(row["series"], row["hub"]) for row in rows["hubs"] if row["bores"]}
    lettered = [row for row in rows["suffixes"] if row["suffix"]]
    straight = [row["suffix"] for row in lettered if (row["series"], row["hub"]) in straight_hubs]
    pairs = product({text[0] for text in straight}, {text[1:] for text in straight})
    return {
        "TYPE": [re.sub("[0-9]$", digit, row["type"]) for row in rows["types"] for digit in "0123456789"],
        "CLEANROOM": [row["cleanroom"] for row in rows["cleanrooms"]],
        "SUFFIX": [*(row["suffix"] for row in lettered), *map("".join, pairs)],
    }
