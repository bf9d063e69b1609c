"""Checks an SCE clamp element. The formulas and limits are in rules/checks/clamp-elements/."""

from types import SimpleNamespace
from typing import Any

from ..base.language import Lang
from ..base.results import Finding
from ..catalogue.loading import Catalogue
from ..catalogue.subjects import SUBJECTS
from ..engine.program import Check, Scope, reported

SUBJECT = "clamp_element"


def judge_element(catalogue: Catalogue, request: SimpleNamespace) -> tuple[list[Check], Scope]:
    """A section that was left out reads as one whose fields are all None."""
    program = catalogue.programs[SUBJECT]
    scope = {
        section: getattr(request, section) or SimpleNamespace(**dict.fromkeys(fields))
        for section, fields in SUBJECTS[SUBJECT].inputs.items()
    }
    scope |= program.compute(scope)
    return program.run(scope), scope


def check_element(catalogue: Catalogue, request: SimpleNamespace, lang: Lang) -> dict[str, Any]:
    program = catalogue.programs[SUBJECT]
    fired, scope = judge_element(catalogue, request)
    findings: dict[str, list[dict[str, Any]]] = {"errors": [], "notices": []}
    for check in fired:
        message, allowed = program.describe(check, scope, lang)
        finding = Finding(check.id, check.field, None, allowed, message)
        findings["notices" if check.verdict == "notice" else "errors"].append(finding.to_dict())
    figures = reported({name: scope[name] for name in program.figures})
    return {"valid": not findings["errors"], **findings, "figures": figures, "catalogue_version": catalogue.version}
