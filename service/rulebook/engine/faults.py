"""A rule that cannot be evaluated costs only the code, line or order that it was run on."""

import logging
from collections.abc import Iterable

from ...base.errors import RulesError
from ...base.language import Text, printable
from .declarations import Rule

RULE_FAILED = Rule(
    id="rule-failed",
    verdict="on_request",
    require="each rule of your own, and its message, can be evaluated",
    message=Text("The rule {rule} could not be evaluated, so check this by hand. The log has the cause."),
    source="your rules folder",
    passes=[{"rule": "10 / line.quantity > 1", "quantity": 2}],
    fails=[{"rule": "10 / line.quantity > 1", "quantity": 0}],
)


class EvaluationError(RulesError):
    """Of a rule or a formula. Its text may hold confidential values, so no reply shows it."""

    def __init__(self, name: str, where: str, error: Exception | str) -> None:
        cause = str(error)
        if "NoneType" in cause:
            cause = f"a value that it reads is None, so guard it with `when` ({cause})"
        elif isinstance(error, KeyError):
            cause = f"a table has no entry {cause}"
        super().__init__(f"{where}: cannot be evaluated: {cause}")
        self.name = name

    def __reduce__(self) -> tuple[type[RulesError], tuple[object, ...]]:
        return RulesError, self.args


def log_causes(causes: Iterable[str]) -> None:
    """Unless the program has set up a log, they go to standard error."""
    for cause in causes:
        logging.getLogger("couplint").error("%s", printable(cause[:1000]))
