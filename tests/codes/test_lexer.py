"""Our lexer against Lark's own."""

import random

from lark import Lark, Token, UnexpectedInput

import printed
from couplint.parsing.lexer import OneLineLexer


def pieces_read(lark, text):
    try:
        parses, pieces = True, lark.parse(text).children
    except UnexpectedInput as error:
        parses, pieces = False, error.state.value_stack
    return parses, [(one.type, str(one), one.start_pos, one.end_pos) for one in pieces if isinstance(one, Token)]


def test_both_read_the_same_pieces_of_damaged_codes(catalogue):
    ours, larks = (Lark(catalogue.parser.grammar, parser="lalr", lexer=one) for one in (OneLineLexer, "contextual"))
    chance, outcomes = random.Random(1), set()
    for text in chance.sample(printed.in_order(), 10_000):
        for _ in range(chance.randrange(4)):
            at = chance.randrange(len(text) + 1)
            text = text[:at] + chance.choice(["", "", *"  --0159.,BCFKNSD\n?"]) + text[at + chance.randrange(3) :]
        expected = pieces_read(larks, text)
        assert pieces_read(ours, text) == expected, text
        outcomes.add(expected[0])
    assert outcomes == {True, False}
