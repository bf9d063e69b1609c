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


def keys_outside(value, schema, schemas, path=""):
    """An object without listed properties, such as a user's item, may hold any key."""
    parts, properties = [schema], {}
    for part in parts:
        parts += [*part.get("allOf", ()), *part.get("anyOf", ())]
        parts += [schemas[part["$ref"].rpartition("/")[2]]] if "$ref" in part else []
        properties |= part.get("properties", {})
    inner = next((part[key] for part in parts for key in ("items", "additionalProperties") if key in part), {})
    for key, one in value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ():
        if properties and key not in properties:
            yield f"{path}.{key}"
        yield from keys_outside(one, properties.get(key, inner), schemas, f"{path}.{key}")


def json_operations():
    for path, item in yaml.safe_load(SPEC.read_bytes())["paths"].items():
        for method, operation in item.items():
            if "application/json" in operation["responses"]["200"]["content"]:
                yield pytest.param(method, path, operation, id=operation["operationId"])


@pytest.mark.parametrize(("method", "path", "operation"), list(json_operations()))
def test_a_reply_has_no_key_that_the_spec_lacks(client, method, path, operation):
    examples = {one["name"]: one.get("example", "true") for one in operation["parameters"]}
    query = {
        name: examples[name]
        for name in ("code", "prefix", "explain", "mixed", "cells")
        if name in examples and f"{{{name}}}" not in path
    }
    body = next(iter(operation.get("requestBody", {}).get("content", {"": {}}).values())).get("example")
    reply = client.open(
        path.format(**examples),
        method=method,
        query_string=query,
        **{"data" if isinstance(body, str) else "json": body},
    )
    schemas = client.get("/openapi.json").json["components"]["schemas"]
    schema = operation["responses"]["200"]["content"]["application/json"]["schema"]
    assert reply.status_code == 200
    assert list(keys_outside(reply.json, schema, schemas)) == []
    assert "$ref" not in schema or list(keys_outside(reply.json | {"new": 1}, schema, schemas)) == [".new"]
