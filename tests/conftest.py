import gc
import os
import shutil
from functools import lru_cache

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from couplint import Catalogue
from couplint.cli import main
from couplint.codes import grammar_text
from couplint.folders import load_rulebook
from couplint.rest.app import create_app
from couplint.rest.settings import Settings
from couplint.rest.warm_up import warm_up
from couplint.rulebook.folder import files
from couplint.rulebook.folder.files import BUILT_IN
from desk import write_folder
from helpers import sample_size
from leaks import nothing_left_running  # noqa: F401
from live import Server

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=sample_size(300),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

for name in [name for name in os.environ if name.startswith("COUPLINT_")]:
    del os.environ[name]


# Two hundred tests load a rules folder, and nearly all its files and grammars are the built-in ones each time.
files.load_yaml = lru_cache(maxsize=128)(files.load_yaml)
grammar_text.Lark = lru_cache(maxsize=16)(grammar_text.Lark)


@pytest.fixture(autouse=True, scope="module")
def quick_collections():
    """What earlier modules keep would otherwise be searched for garbage again at each load."""
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session")
def catalogue():
    return load_rulebook(BUILT_IN)


@pytest.fixture(scope="session")
def client(catalogue):
    app = create_app(catalogue, Settings())
    warm_up(app)  # as the server does. Otherwise each job would fill its caches anew
    return app.test_client()


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("server"), workers=2) as running:
        yield running


@pytest.fixture(scope="session")
def desk_folder(tmp_path_factory):
    return write_folder(tmp_path_factory.mktemp("desk"))


@pytest.fixture(scope="session")
def desk(desk_folder):
    return Catalogue(desk_folder)


@pytest.fixture
def rules(tmp_path):
    """A copy of the built-in rules folder, to edit."""
    return shutil.copytree(BUILT_IN, tmp_path / "rules", ignore=shutil.ignore_patterns("__*"))


@pytest.fixture
def cli():
    return lambda *words, **more: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False, **more)


@pytest.fixture
def changes(tmp_path, cli, monkeypatch):
    """Makes a folder of changes with the given files, and puts it in force."""

    def make(contents):
        folder = tmp_path / "mine"
        assert cli("rules", "init", folder).exit_code == 0
        for name, content in contents.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(
                content if "format:" in content or not name.endswith((".yaml", ".txt")) else f"format: 1\n{content}",
                "utf-8",
            )
        monkeypatch.setenv("COUPLINT_RULES", str(folder))
        return folder

    return make
