"""The check of an SCE clamp element, in words."""

from dataclasses import dataclass
from typing import Annotated

from ...base.language import Lang, show
from ...base.replies import FiguresOf, Reply
from ...base.requests.clamp_element import ClampElementRequest
from ...base.results import Finding
from ...rulebook.clamp_element import judge_element
from ...rulebook.rulebook import Rulebook
from ...rulebook.shown_values import plain_value


@dataclass
class ClampElementResult(Reply):
    valid: bool
    errors: list[Finding]
    notices: list[Finding]
    figures: Annotated[dict[str, object], FiguresOf("clamp_element")]
    catalogue_version: str
    cautions: list[str]


def check_element(rulebook: Rulebook, request: ClampElementRequest, lang: Lang) -> ClampElementResult:
    judgement = judge_element(rulebook, request)
    errors: list[Finding] = []
    notices: list[Finding] = []
    for check, program, scope in judgement.faults:
        message, allowed, _ = program.describe(check, scope, lang)
        finding = Finding(rule=check.rule.id, field=check.field, span=None, allowed=allowed, message=message)
        (notices if check.rule.verdict == "notice" else errors).append(finding)
    cautions = [show(one, lang) for one in rulebook.tables.lookups.by_name.get("sce_cautions", {}).values()]
    figures = {name: plain_value(one, lang) for name, one in judgement.figures.items()}
    return ClampElementResult(not errors, errors, notices, figures, rulebook.version, cautions)
