"""What no reply may hold: the customers, a column or lookup whose name starts with _, and what is made of those."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from .engine.checks import Check
from .engine.expressions import Expression, Read
from .engine.program import CompiledFormula, Program
from .folder.columns import FIGURES
from .rulebook import Rulebook, once_per_rulebook
from .subjects import SUBJECTS

_WITH_FIGURES = ("part", "model")
_MADE_OF = "is worked out from confidential data"


class Confidential:
    def __init__(self, rulebook: Rulebook) -> None:
        programs = self._programs = rulebook.programs
        self._sources = rulebook.tables.lookups.confidential | (
            {"customer"} if rulebook.customers.is_declared else set()
        )
        self._figures: set[str] = set()  # of the part, that such a formula gives
        self._formulas: dict[Program, set[str]] = {program: set() for program in programs}
        self._replaceable = {*rulebook.replaced_figures, *SUBJECTS["part"].needs}
        self._trace(programs.part)
        self._formulas[programs.line] |= self._formulas[programs.part]
        for program in programs.duty, programs.line, programs.order, programs.clamp_element:
            self._trace(program)
        # Those that give a reply's `part`. None if all of them may.
        self.open_formulas = list(self._open(programs.part.formulas)) if self._figures else None

    def _trace(self, program: Program) -> None:
        """Until nothing is added, as a formula may replace a figure that an earlier one has read."""
        names = self._formulas[program]
        while new := {one.formula.name for one in program.formulas if self.is_in(program, one.when, one.value)} - names:
            names |= new
            if program is self._programs.part:
                self._figures = names & self._replaceable | (FIGURES.keys() if "shape" in names else set())

    def _open(self, formulas: list[CompiledFormula]) -> Iterator[CompiledFormula]:
        given: set[str] = set()
        for one in formulas:
            names = {read.name for read in one.when.reads + one.value.reads}
            lacks_a_value = names & self._formulas[self._programs.part] - given
            if not (lacks_a_value or self.is_read_directly([one.when, one.value])):
                given.add(one.formula.name)
                yield one

    def _is_source(self, read: Read) -> bool:
        return read.name in self._sources or (read.attribute or "").startswith("_")

    def is_read_directly(self, expressions: Iterable[Expression]) -> bool:
        return any(self._is_source(read) for one in expressions for read in one.reads + one.own_attributes)

    def covers(self, program: Program, read: Read) -> bool:
        if read.name in _WITH_FIGURES and (read.attribute in self._figures or (self._figures and not read.attribute)):
            return True
        return self._is_source(read) or read.name in self._formulas[program]

    def is_in(self, program: Program, *expressions: Expression) -> bool:
        return any(self.covers(program, read) for one in expressions for read in one.reads + one.own_attributes)

    def hides_allowed(self, program: Program, check: Check) -> bool:
        return check.allowed is not None and self.is_in(program, check.allowed)

    def hides_instead(self, program: Program, check: Check) -> bool:
        expressions = check.instead.expressions if check.instead else []
        reads_allowed = any(read.name == "allowed" for one in expressions for read in one.reads)
        return self.is_in(program, *expressions) or (reads_allowed and self.hides_allowed(program, check))

    def needs_a_key(self, check: Check) -> bool:
        """Of a line rule. A stranger could try prices or names on it, until its answer gives the secret away."""
        program = self._programs.line
        of_customer = {Read("order", "customer"), Read("order", None)} & program.reads_behind(check)
        return bool(of_customer) or self.is_in(program, *check.expressions())

    def warnings(self) -> Iterator[str]:
        """Of what the writer of a rule may expect to see in a reply."""
        for program in self._programs:
            for check in program.checks:
                if self.hides_allowed(program, check):
                    yield f"{check.rule.where}: `allowed` {_MADE_OF}, so replies leave it out"
                if self.hides_instead(program, check):
                    yield f"{check.rule.where}: `instead` {_MADE_OF}, so it is not suggested"
        for one in self._programs.part.formulas:
            if one.formula.name in self._figures & self._replaceable and one not in (self.open_formulas or ()):
                yield f"{one.formula.where}: `{one.formula.name}` {_MADE_OF}, so `part` shows the figure without it"


@once_per_rulebook
def confidential_of(rulebook: Rulebook) -> Confidential:
    return Confidential(rulebook)


@once_per_rulebook
def for_the_public(rulebook: Rulebook) -> Rulebook:
    """It knows no confidential alias."""
    return replace(rulebook, items=rulebook.items.without_confidential_aliases())
