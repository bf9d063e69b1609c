"""The manual says what the product does."""

import doctest
import os
import re
import shlex
import subprocess
import sys

import pytest

from docs.generate import pages
from helpers import ROOT, program

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
# A command runs to the end of its line, or of its quotes.
EXAMPLE = re.compile(r"```console\n\$ ((?:[^'\n]|'[^']*')+)\n(.*?)```", re.DOTALL)
EXAMPLES = [found for page in PAGES for found in EXAMPLE.findall(page.read_text("utf-8"))]


def assert_reads_as(output, shown):
    pattern = ".*".join(map(re.escape, "".join(shown.split()).split("…")))
    assert re.fullmatch(pattern, "".join(output.split())), output


def test_generated_pages_have_not_drifted():
    assert {path: path.read_text("utf-8") for path in pages()} == pages(), "run `make generated`"


@pytest.mark.parametrize(("command", "shown"), EXAMPLES, ids=[command[:40] for command, _ in EXAMPLES])
def test_console_examples(server, command, shown):
    program("curl")
    environment = os.environ | {"PATH": f"{sys.prefix}/bin:{os.environ['PATH']}", "no_proxy": "*"}
    command = command.replace("127.0.0.1:8000", server.url)
    output = subprocess.run(command, shell=True, env=environment, capture_output=True, encoding="utf-8").stdout
    assert_reads_as(output, shown)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_python_examples(page):
    example = re.search(r"```pycon\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)[1]
    failed, attempted = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(example, {}, page, None, 0))
    assert (failed, attempted > 1) == (0, True)


FILE = re.compile(r"```\w+\n(?:#|//) ((?:mine|inbox)/\S+)\n(.*?)```", re.DOTALL)
RUN = re.compile(r"```shell\n\$ couplint (.*?)\n(.*?)```", re.DOTALL)
SECTIONS = (ROOT / "docs/catalogue.md").read_text("utf-8").split("\n### ")
SECTIONS += [
    one for page in ("order-lines", "words") for one in (ROOT / f"docs/{page}.md").read_text("utf-8").split("\n## ")
]
TASKS = {
    text.partition("\n")[0]: (dict(FILE.findall(text)), *run.groups()) for text in SECTIONS if (run := RUN.search(text))
}


@pytest.mark.sweep
@pytest.mark.parametrize(("files", "command", "shown"), TASKS.values(), ids=TASKS)
def test_each_task_for_a_rules_folder(cli, changes, monkeypatch, files, command, shown):
    folder = changes({f"../{name}": text for name, text in files.items()})
    monkeypatch.chdir(folder.parent)
    assert cli("rules", "check", "--quick", folder).exit_code == 0
    assert_reads_as(cli(*shlex.split(command)).output, shown)


@pytest.mark.sweep
def test_all_those_tasks_together_pass_the_full_check(cli, changes):
    assert len(TASKS) == 14
    run = cli(
        "rules",
        "check",
        changes({f"../{name}": text for files, _, _ in TASKS.values() for name, text in files.items()}),
    )
    assert run.exit_code == 0, run.output
    assert re.search(r"warning: SFC-025SA2 \(clamp\): .* lacks them: .*max_speed_rpm", run.output)


def test_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8"))]
    assert links
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_the_files_that_the_contributors_page_names_exist():
    named = re.findall(r"`((?:service|rules|grammar|tests)/[\w./-]*)`", (ROOT / "CONTRIBUTING.md").read_text("utf-8"))
    assert [name for name in named if not (ROOT / name).exists()] == ["service/base/languages/fr.po"]
