"""The rules as documents: what each says, and whether its examples hold."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..base.errors import InputError
from ..base.language import LANGUAGES, Lang, Text
from ..catalogue.loading import Catalogue
from ..engine.declarations import RULE_VERDICTS
from ..engine.program import Check, Entry, Program, Scope
from ..judging.judge import Request, judge
from ..parsing import syntax
from ..parsing.parser import parse
from ..schemas.clamp_element import CLAMP_ELEMENT_REQUEST
from ..schemas.coupling import VALIDATE_REQUEST
from ..schemas.fields import load
from ..sizing.clamp_elements import SUBJECT as CLAMP_ELEMENT
from ..sizing.clamp_elements import judge_element


class Example(NamedTuple):
    subject: str
    rule: Entry
    given: Any
    should_fire: bool


def _declarations(catalogue: Catalogue) -> Iterator[tuple[str, Entry]]:
    for subject, program in catalogue.programs.items():
        for entry in {check.entry.where: check.entry for check in program.checks}.values():
            yield subject, entry


def describe_rules(catalogue: Catalogue, lang: Lang) -> dict[str, dict[str, Any]]:
    """By id. An id with several conditions lists each under `cases`; its verdict is the gravest of theirs."""
    cases: dict[str, list[dict[str, Any]]] = {
        syntax.RULE_ID: [{"subject": "code", "when": None, "message": syntax.UNEXPECTED.to(lang), **syntax.DECLARATION}]
    }
    for subject, entry in _declarations(catalogue):
        case = {key: entry.data[key] for key in ("when", "require", "verdict", "source", "passes", "fails")}
        cases.setdefault(entry.data["id"], []).append(
            {"subject": subject, "message": entry.data["message"].to(lang), **case}
        )
    return {
        rule_id: {
            "id": rule_id,
            "verdict": min((case["verdict"] for case in own), key=RULE_VERDICTS.index),
            "source": "; ".join(dict.fromkeys(case["source"] for case in own)),
            "passes": [example for case in own for example in case["passes"]],
            "fails": [example for case in own for example in case["fails"]],
            "cases": own,
        }
        for rule_id, own in cases.items()
    }


def examples(catalogue: Catalogue) -> list[Example]:
    return [
        Example(subject, entry, given, key == "fails")
        for subject, entry in _declarations(catalogue)
        for key in ("passes", "fails")
        for given in entry.data[key]
    ]


def run_example(catalogue: Catalogue, example: Example) -> str | None:
    """What is wrong with the example, if anything."""
    opening = f"{example.rule.where}: {example.given}"
    try:
        fired = [one for one in _fired(catalogue, example) if one[0].entry is example.rule]
    except InputError as error:
        return f"{opening} cannot be checked: {error}"
    for check, program, scope in fired:
        for lang in LANGUAGES:
            program.describe(check, scope, lang)
    if bool(fired) == example.should_fire:
        return None
    return f"{opening} should {'fail' if example.should_fire else 'pass'} this rule, but does not"


def _fired(catalogue: Catalogue, example: Example) -> list[tuple[Check, Program, Scope]]:
    if example.subject == CLAMP_ELEMENT:
        checks, scope = judge_element(catalogue, load(CLAMP_ELEMENT_REQUEST, example.given, catalogue.vocabulary))
        return [(check, catalogue.programs[CLAMP_ELEMENT], scope) for check in checks]
    body = {"code": example.given} if isinstance(example.given, str) else example.given
    given = load(VALIDATE_REQUEST, body, catalogue.vocabulary)
    code = parse(given.code).code
    if code is None or code.series not in catalogue.series:
        raise InputError([("code", Text("It is not an order code.", "型式ではありません。"))])
    judgement = judge(catalogue, code, Request(given.centre_nut, given.duty))
    return [*judgement.errors, *judgement.notices]
