"""Runs the rules about the order line on a code that has been judged.

A rule runs on every line that names a part, and on any other article that the user lists if it does not read the part.
Not so a rule about words: its `when` reads only `stated`, and does not hold while nothing is stated. Such a rule runs
where the words speak of its topic, on any line.
"""

from functools import lru_cache

from ..base.requests.context import NO_CONTEXT, Context
from ..base.requests.line import MissingFieldError
from ..base.requests.lines import WHOLE_ORDER
from .confidential import confidential_of
from .engine.checks import Check
from .engine.statements import NOTHING_STATED, TOPICS, Stated, Statement
from .field_rules import FieldJudgement, FieldRules, Plan
from .judge import Failure, Judgement
from .rulebook import Rulebook, once_per_rulebook

A_KEY = "api_key"  # what a rule lacks that is not run for a stranger


class LineRules(FieldRules):
    """Chooses the rules for a line by what they read."""

    def __init__(self, rulebook: Rulebook) -> None:
        super().__init__(rulebook, rulebook.programs.line)
        checks, behind = self.program.checks, self.program.names_behind
        self.about_words = {check: topics for check in checks if (topics := self._topics_awaited(check))}
        # No built-in rule is one of these.
        reads_fields = self.own_names - {"today", "date"}
        self.beyond_words = [check for check in checks if check not in self.about_words or behind(check) & reads_fields]
        self.across_lines = [one for one in checks if behind(one) & self.own_names & {"lines", "same_article"}]
        self.needing_a_key = list(filter(confidential_of(rulebook).needs_a_key, checks))
        self.plan_for = lru_cache(maxsize=256)(self._plan_for)

    def _topics_awaited(self, check: Check) -> set[str | None]:
        if {read.name for read in check.when.reads} != {"stated"}:
            return set()
        try:
            holds_without_words = self.program.evaluate(check.when, {"stated": NOTHING_STATED})
        except Exception:  # then it fails on every line without words too, and is reported there
            return set()
        return set() if holds_without_words else {read.attribute for read in check.when.reads}

    def _plan_for(self, topics: frozenset[str], has_part: bool, words_only: bool, is_public: bool) -> Plan:
        of_part = self.program.inputs.keys() - self.own_names - {"stated"}

        def applies(check: Check) -> bool:
            if is_public and check in self.needing_a_key:
                return False
            if not has_part and (check.ends or not of_part.isdisjoint(self.program.names_behind(check))):
                return False
            return not topics.isdisjoint(self.about_words[check]) if check in self.about_words else not words_only

        return self.plan(list(filter(applies, self.program.checks)))


@once_per_rulebook
def line_rules_of(rulebook: Rulebook) -> LineRules:
    return LineRules(rulebook)


def judge_line(
    rulebook: Rulebook,
    judgement: Judgement | None,
    context: Context | None,
    stated: Stated | None = None,
    other_product: str | None = None,
) -> FieldJudgement:
    """Without `context`, only the rules about words run. Without `stated`, the words were not read."""
    rules, of_part = line_rules_of(rulebook), judgement.part_scope if judgement else {}
    words_only = context is None or not (of_part or other_product)
    context, topics = context or NO_CONTEXT, frozenset[str]()
    if stated is not None:
        topics = frozenset(TOPICS) if context.explain else stated.topics
    plan, found = rules.plan_for(topics, bool(of_part), words_only, context.is_public), FieldJudgement()
    if plan.checks:
        item = {"item": rulebook.items.get(other_product or "")} if "item" in rules.own_names else {}
        found = rules.run(plan, item | of_part | {"stated": stated or NOTHING_STATED}, context)
    if context.is_public and not words_only:
        found.stopped |= dict.fromkeys(rules.needing_a_key, MissingFieldError(A_KEY))
    if not (words_only or context.others):
        for check in rulebook.programs.order.checks:
            found.stopped[check] = MissingFieldError(WHOLE_ORDER)
    return found


def words_at_fault(failure: Failure) -> Statement | None:
    """Of a rule whose `when` asks what the words state. One that names a field, or asks more, may blame a field."""
    check, stated = failure.check, failure.scope.get("stated")
    if not isinstance(stated, Stated) or check.rule.field not in (None, "code"):
        return None
    topics = [read.attribute for read in check.when.reads if read.name == "stated" and read.attribute]
    asks_more = len(topics) < len(check.when.reads)
    if asks_more and (check.field != "code" or check.rule.span):
        return None
    on_topic = [statement for topic in topics for statement in getattr(stated, topic)]
    picked_by_formulas = [failure.scope.get(read.name) for read in check.require.reads] if on_topic else []
    return next((one for one in picked_by_formulas + on_topic if isinstance(one, Statement)), None)
