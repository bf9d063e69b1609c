"""The check of an SCE clamp element, in words."""

from dataclasses import dataclass
from typing import Annotated

from ...base.language import Lang, show
from ...base.replies import FiguresOf, Reply
from ...base.requests.clamp_element import ClampElementRequest
from ...base.results import Finding
from ...rulebook.clamp_element import judge_element
from ...rulebook.engine.faults import log_causes
from ...rulebook.findings import Findings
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
    found = Findings(rulebook, lang)
    found.add_failures(judgement.faults)
    log_causes(found.causes)
    cautions = [show(one, lang) for one in rulebook.tables.lookups.by_name.get("sce_cautions", {}).values()]
    figures = {name: plain_value(one, lang) for name, one in judgement.figures.items()}
    return ClampElementResult(not found.errors, found.errors, found.notices, figures, rulebook.version, cautions)
