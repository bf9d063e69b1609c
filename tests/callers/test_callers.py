"""Real callers against a real couplint. `make callers` installs them in build/callers and runs this."""

import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

import pytest

from helpers import ROOT
from live import Server, free_port

HERE = Path(__file__).parent
TOOLS = ROOT / "build/callers"
PYTHON = TOOLS / "env/bin/python"


@pytest.fixture
def folder():
    """Under the installed packages, so that Node finds them."""
    with tempfile.TemporaryDirectory(dir=TOOLS) as name:
        yield Path(name)


@pytest.fixture
def run(server, folder):
    with socket.create_server(("127.0.0.1", 0)) as never_answers:
        environment = os.environ | {
            "PATH": os.pathsep.join([str(PYTHON.parent), str(TOOLS / "node_modules/.bin"), os.environ["PATH"]]),
            "PYTHONPATH": str(folder),
            "SERVICE_URL": server.url,
            "HANGING_URL": f"http://127.0.0.1:{never_answers.getsockname()[1]}",
            "CLOSED_URL": f"http://127.0.0.1:{free_port()}",
            "SHOP_PORT": str(free_port()),
            "DB_CACHE": str(TOOLS),
            "VENDURE_DISABLE_TELEMETRY": "true",
        }

        def run(*command, **more):
            done = subprocess.run(
                command, cwd=folder, env=environment | more, capture_output=True, text=True, timeout=900
            )
            assert done.returncode == 0, done.stdout + done.stderr
            return done.stdout + done.stderr

        yield run


def compile_typescript(run, folder, *files):
    for file in files:
        shutil.copy(file, folder)
    run("tsc", "--strict", "--skipLibCheck", "--target", "es2022", "--module", "node16", *(file.name for file in files))


@pytest.fixture(scope="module")
def with_key(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("keys"), api_keys="erp:sample-key", rules=HERE / "rules") as server:
        yield {"SERVICE_URL": server.url, "COUPLINT_API_KEY": "sample-key"}


def test_tryton(run, with_key):
    assert "Ran 11 tests" in run(PYTHON, HERE / "tryton_scenario.py", **with_key)


def test_vendure(run, folder, with_key):
    compile_typescript(run, folder, ROOT / "examples/vendure/couplint-interceptor.ts")
    shutil.copy(HERE / "vendure-scenario.js", folder)
    assert "# pass 7" in run("node", "--test-reporter=tap", "vendure-scenario.js", **with_key)


@pytest.mark.parametrize("version", ["3.1", "3.0"])
def test_generated_clients(run, folder, server, version):
    (folder / "openapi.json").write_bytes(server.ask(f"/openapi.json?version={version}").body)
    run("openapi-spec-validator", "--schema", version, "openapi.json")

    said = run("openapi-python-client", "generate", "--path=openapi.json", "--meta=none", "--output-path=client")
    assert "will not be generated" not in said, said
    run(PYTHON, HERE / "python_client.py")

    run("openapi-typescript", "openapi.json", "--output", "schema.d.ts")
    compile_typescript(run, folder, HERE / "typescript-client.ts")
    run("node", "typescript-client.js")
