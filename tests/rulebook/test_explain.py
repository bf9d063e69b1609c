import json

import pytest

from couplint import validate
from couplint.rulebook.folder.files import BUILT_IN
from helpers import ROOT, sample_size
from mistakes import one_field_away

DUTIES = [None, {"peak_torque_nm": 20, "speed_rpm": 3000}, {"power_kw": 2, "speed_rpm": 12_000, "temperature_c": 90}]


def line_of(folder, found):
    return (folder / found.file).read_text("utf-8").split("\n")[found.line - 1]


def failed(result):
    return [trace for trace in result.explanation if trace.outcome == "failed"]


def test_the_explanation_and_the_verdict_agree():
    texts = [*one_field_away(sample_size(500), seed=8), "SFU-080SS-25B-30B-200N", "MIKI-SFC-030SA2-14B-10B", "6204ZZ"]
    for number, text in enumerate(texts):
        more = {"duty": DUTIES[number % 3], "mixed": number % 2 == 1, "centre_nut": None if number % 7 else "enclosed"}
        result = validate(text, explain=True, **more)
        assert sorted((one.rule, one.field) for one in failed(result)) == sorted(
            (one.rule, one.field) for one in result.errors + result.notices
        )
        answer = result.to_dict()
        assert str(ROOT) not in json.dumps(answer.pop("explanation"))
        assert answer == validate(text, **more).to_dict()


def test_a_failed_rule_leads_to_its_line_and_its_table_row():
    [trace] = failed(validate("SFR-030SA1-10B-18B", explain=True))
    assert (trace.rule, trace.values["end.bore"], trace.values["end.max_bore"], trace.built_in) == (
        "bore-out-of-range",
        18,
        16,
        True,
    )
    assert "id: bore-out-of-range" in line_of(BUILT_IN, trace)
    assert any('"030"' in line_of(BUILT_IN, row) and "SFR catalogue" in row.source for row in trace.rows)


def test_a_users_row_is_found_behind_a_formula(changes):
    folder = changes(
        {"tables/a.yaml": "tables:\n- kind: figures\n  rows:\n  - {series: SFC, family: clamp, rated_torque_nm: 5}"}
    )
    [trace] = failed(validate("SFC-040SA2-14B-15B", duty={"peak_torque_nm": 6}, explain=True))
    assert (trace.built_in, trace.file) == (True, "checks/60-duty-torque.yaml")
    assert ["rated_torque_nm: 5" in line_of(folder, row) for row in trace.rows if not row.built_in] == [True]


@pytest.mark.parametrize("body", [None, {"code": "SFC-030SA2-14B-10B"}])
def test_the_routes_and_the_command_explain(client, cli, body):
    path = "/v1/validate?explain=true"
    reply = client.post(path, json=body) if body else client.get(f"{path}&code=SFC-030SA2-14B-10B")
    assert {one["outcome"] for one in reply.json["explanation"]} == {"passed", "failed", "skipped"}
    text = cli("check", "--explain", "SFC-030SA2-14B-10B").output
    assert text.index("failed: bore-order") < text.index("d1.bore = 14") < text.index("passed: ")
