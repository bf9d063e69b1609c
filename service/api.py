"""The Python front end."""

import warnings
from collections.abc import Mapping
from typing import Literal

from .base.errors import InputError
from .base.language import LANGUAGES, UNKNOWN_LANGUAGE, Lang
from .base.results import Result
from .catalogue.loading import configured_catalogue
from .judging.judge import NO_REQUIREMENTS, Requirements
from .mixed.free_text import check_mixed
from .schemas.coupling import ValidateRequest
from .schemas.records import load
from .validation import check_code


def validate(
    code: str | None,
    *,
    centre_nut: Literal["built_in", "enclosed"] | None = None,
    duty: Mapping[str, object] | None = None,
    lang: Lang = "en",
    mixed: bool = False,
) -> Result:
    """Checks one order code, as typed. `duty` has the fields of the REST API's.

    With `mixed`, the text may be a code among words, or another product, which is `not_covered`.
    A wrong code gives a result. Raises InputError for an unusable argument, and RulesError if the folder that
    COUPLINT_RULES names is broken.
    """
    if lang not in LANGUAGES:
        raise InputError([("lang", UNKNOWN_LANGUAGE)])
    catalogue = configured_catalogue()
    for warning in catalogue.warnings:
        warnings.warn(warning, stacklevel=2)
    requirements = NO_REQUIREMENTS
    if centre_nut is not None or duty is not None or type(code) is not str:
        given = load(ValidateRequest, {"code": code, "centre_nut": centre_nut, "duty": duty}, catalogue.vocabulary)
        code, requirements = given.text(mixed=mixed), Requirements(given.centre_nut, given.duty)
    return (check_mixed if mixed else check_code)(catalogue, code, requirements, lang)
