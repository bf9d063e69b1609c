"""Calls every JSON route through the client that openapi-python-client made."""

import io
import os

from client import Client, models
from client.api.check import (
    check_clamp_element,
    validate,
    validate_batch,
    validate_file,
    validate_orders,
    validate_query,
)
from client.api.choose import complete, get_part, list_motors, select, split_into_fields
from client.api.operation import health
from client.api.reference import get_catalogue, get_rule, list_rules
from client.types import File

GOOD, SWAPPED = "SFF-080SS-25BK-30BK-200N", "SFF-070SS-25B-18B-90N"
client = Client(os.environ["SERVICE_URL"], raise_on_unexpected_status=True)

assert validate_query.sync(client=client, code=SWAPPED).suggestions[0].code == "SFF-070SS-18B-25B-90N"
with_duty = models.ValidateRequest(code=GOOD, duty=models.Duty(peak_torque_nm=100))
assert validate.sync(client=client, body=with_duty).duty.required_torque_nm == 150
batch = models.BatchRequest(items=[models.BatchItem(code=GOOD, id=1), models.BatchItem(code=None)])
assert validate_batch.sync(client=client, body=batch, mixed=True).summary.not_covered == 1
assert validate_file.sync(client=client, body=File(io.BytesIO(f"code\n{GOOD}\n".encode()))).results[0].row == 2
assert validate_orders.sync(client=client, body=batch).orders[0].lines[0].code == GOOD

shafts = [models.Shaft(diameter_mm=14, keyway=True), models.Shaft(diameter_mm=19)]
assert select.sync(client=client, body=models.SelectRequest(shafts=shafts)).candidates[0].part.series == "SFR"
assert complete.sync(client=client, prefix="SFF-080SS-10B-").dead_end.field == "d1"
assert split_into_fields.sync(client=client, code=GOOD).fields[1].text == "080"
assert get_part.sync(GOOD, client=client).dimensions["S"].value == 7.7
assert list_motors.sync(client=client).motors[0].shaft_mm == 8

figures = {
    "bore_mm": 50,
    "outer_diameter_mm": 80,
    "torque_nm": 1700,
    "shaft_pressure_mpa": 190,
    "hub_pressure_mpa": 120,
}
joint = models.ClampElementRequest.from_dict({"element": {"series": "SCE200", **figures}, "load": {"torque_nm": 1800}})
assert check_clamp_element.sync(client=client, body=joint).valid is False

assert "bore-order" in [rule.id for rule in list_rules.sync(client=client).rules]
assert get_rule.sync("bore-order", client=client).verdict == "invalid"
assert get_catalogue.sync(client=client).catalogue_version == health.sync(client=client).catalogue_version
