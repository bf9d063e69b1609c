"""The check of an SCE clamp element, in words."""

from dataclasses import asdict, dataclass

from ...base.language import Lang, show
from ...base.requests.clamp_element import ClampElementRequest
from ...base.results import Finding
from ...rulebook.clamp_element import judge_element
from ...rulebook.folder.loading import CatalogueData


@dataclass
class ClampElementResult:
    valid: bool
    errors: list[Finding]
    notices: list[Finding]
    figures: dict[str, object]
    catalogue_version: str
    cautions: list[str]

    def to_dict(self) -> dict[str, object]:
        return asdict(self)


def check_element(catalogue: CatalogueData, request: ClampElementRequest, lang: Lang) -> ClampElementResult:
    judgement = judge_element(catalogue, request)
    errors: list[Finding] = []
    notices: list[Finding] = []
    for check, program, scope in judgement.faults:
        message, allowed, _ = program.describe(check, scope, lang)
        finding = Finding(rule=check.rule.id, field=check.field, span=None, allowed=allowed, message=message)
        (notices if check.rule.verdict == "notice" else errors).append(finding)
    cautions = [show(one, lang) for one in catalogue.tables.lookups.by_name.get("sce_cautions", {}).values()]
    return ClampElementResult(not errors, errors, notices, judgement.figures, catalogue.version, cautions)
