"""A message writes numbers as its language does, and never so that it contradicts itself."""

import pytest

from couplint import Catalogue

CODE = "SFC-030SA2-10B-14B"  # 5 N·m, 10,000 min⁻¹, 0.02 mm


@pytest.mark.parametrize(
    ("duty", "said"),
    [
        ({"peak_torque_nm": 3.3334}, "is 5.0001 N·m, but this part permits 5 N·m"),
        ({"peak_torque_nm": 7.12345678}, "is 10.69 N·m"),
        ({"speed_rpm": 10_000.00001}, "is 10000.00001 min⁻¹, but this part permits 10000 min⁻¹"),
        ({"offset_mm": 0.0200000001}, "is 0.0200000001 mm, but this part permits 0.02 mm"),
    ],
)
def test_a_figure_just_past_its_limit_gets_more_digits(duty, said):
    assert said in Catalogue().validate(CODE, duty=duty).errors[0].message


def test_german_has_a_decimal_comma_but_not_in_a_code():
    def message(code):
        return Catalogue().validate(code, lang="de").errors[0].message

    assert "9,525; 10" in message("SFC-030SA2-9.7B-14B")
    assert "9.525B" in message("SFC-040SA2-15BC-9.525B")
