"""Joins many rules into one Python function, which runs in a fraction of the time of one eval() for each."""

from collections.abc import Callable, Mapping, Sequence
from traceback import walk_tb
from typing import Any, NamedTuple

from ...base.errors import RulesError

# The values that expressions read, by name.
Scope = dict[str, Any]


class SourceLine(NamedTuple):
    python: str
    where: str  # the place in the rules folder to blame if it raises


def compile_function(
    reads: Sequence[str], lines: Sequence[SourceLine], result: str, known: Mapping[str, object]
) -> Callable[[Scope], Any]:
    """A function that takes the names `reads` from a scope, runs the lines and returns `result`."""
    unpacking = "; ".join(f"{name} = SCOPE[{name!r}]" for name in reads)
    opening = ["def run(SCOPE):", " try:", f"  {unpacking}"]
    closing = [f"  return {result}", " except FAULT as ERROR:", "  raise BLAME(ERROR) from ERROR"]

    def blame(error: Exception) -> RulesError:
        _, line_number = next(walk_tb(error.__traceback__))
        return cannot_be_evaluated(lines[line_number - len(opening) - 1].where, error)

    namespace: Scope = {"__builtins__": known, "FAULT": Exception, "BLAME": blame}
    exec("\n".join([*opening, *(f"  {line.python}" for line in lines), *closing]), namespace)
    run: Callable[[Scope], Any] = namespace["run"]
    return run


def cannot_be_evaluated(where: str, error: Exception) -> RulesError:
    cause = str(error)
    if "NoneType" in cause:
        cause = f"a value that it reads is None, so guard it with `when` ({cause})"
    elif isinstance(error, KeyError):
        cause = f"a table has no entry {cause}"
    return RulesError(f"{where}: cannot be evaluated: {cause}")
