import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from helpers import ROOT

SPEC = ROOT / "openapi.yaml"


def test_the_top_level_file_has_not_drifted(client):
    assert client.get("/openapi.yaml").text == SPEC.read_text("utf-8"), "run `make generated`"


def test_every_api_route_is_described(client):
    described = {
        (method.upper(), path) for path, item in yaml.safe_load(SPEC.read_bytes())["paths"].items() for method in item
    }
    served = {
        (method, rule.rule.replace("path:", "").replace("<", "{").replace(">", "}"))
        for rule in client.application.url_map.iter_rules()
        for method in rule.methods & {"GET", "POST"}
        if not rule.endpoint.startswith("pages.")
    }
    assert described == served


@pytest.mark.sweep
def test_schemathesis_finds_no_failure_and_no_reply_outside_the_spec(server, tmp_path):
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    command = [Path(sys.executable).with_name("schemathesis"), "run", SPEC, "--url", server.url, "--checks", checks]
    options = [
        "--seed",
        "1",
        "--max-examples",
        "30",
        "--phases",
        "examples,coverage,fuzzing",
        "--suppress-health-check",
        "all",
    ]
    run = subprocess.run(command + options, cwd=tmp_path, capture_output=True, text=True, timeout=900)
    assert run.returncode == 0, run.stdout + run.stderr


def test_the_json_forms(client):
    assert client.get("/openapi.json").json == yaml.safe_load(SPEC.read_bytes())
    older = client.get("/openapi.json?version=3.0")
    assert older.json["openapi"] == "3.0.3"
    assert not any(only_in_3_1 in older.text for only_in_3_1 in ('"null"', '"const"', '"type":['))
    assert client.get("/openapi.json?version=2").json["errors"][0]["field"] == "version"
