"""The packages stay as the README maps them."""

import ast
import doctest
import graphlib
import importlib
import subprocess
import sys

import pytest

from helpers import ROOT

SOURCE = ROOT / "service"
MODULES = {".".join(path.relative_to(SOURCE).with_suffix("").parts): path for path in sorted(SOURCE.rglob("*.py"))}


def imported_by(module):
    for node in ast.walk(ast.parse(MODULES[module].read_bytes())):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = [*module.split(".")[: -node.level], *filter(None, [node.module])]
            for name in node.names:
                choices = (".".join(parts) for parts in ([*base, name.name], base, [*base, "__init__"]))
                yield next(one for one in choices if one in MODULES)


def test_no_import_circle_even_inside_a_function():
    assert (
        len(list(graphlib.TopologicalSorter({name: set(imported_by(name)) for name in MODULES}).static_order())) > 100
    )


def test_checking_a_code_loads_no_front_end_and_no_file_reader():
    script = "import sys, couplint; couplint.validate('SFC-O30SA2-10B-14B x2', mixed=True); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "couplint.rulebook.judge" in loaded
    assert [
        one for one in loaded if one.startswith(("couplint.orders", "couplint.rest", "couplint.cli", "flask"))
    ] == []


def test_each_package_is_on_the_map_and_has_its_tests():
    packages = {path.parent.name for path in SOURCE.glob("*/__init__.py")}
    readme = (ROOT / "README.md").read_text("utf-8")
    assert len(packages) <= 8
    assert [name for name in packages if f"service/{name}/" not in readme or not (ROOT / "tests" / name).is_dir()] == []


@pytest.mark.parametrize("name", [name for name, path in MODULES.items() if ">>> " in path.read_text("utf-8")])
def test_the_examples_in_docstrings(name):
    failed, attempted = doctest.testmod(importlib.import_module(f"couplint.{name}"))
    assert (failed, attempted > 0) == (0, True)
