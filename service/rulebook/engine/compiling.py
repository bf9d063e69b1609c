"""Joins many rules into one Python function, which runs in a fraction of the time of one eval() for each."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

# The values that expressions read, by name.
Scope = dict[str, Any]


def compile_function(
    reads: Sequence[str], lines: Iterable[str], result: str, known: Mapping[str, object]
) -> Callable[[Scope], Any]:
    """A function that takes the names `reads` from a scope, runs the lines and returns `result`."""
    body = [*(f"{name} = SCOPE[{name!r}]" for name in reads), *lines, f"return {result}"]
    namespace: Scope = {"__builtins__": known}
    exec("\n ".join(["def run(SCOPE):", *body]), namespace)
    run: Callable[[Scope], Any] = namespace["run"]
    return run
