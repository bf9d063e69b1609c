import doctest
import io
from decimal import Decimal

import pytest

import couplint
from couplint import Catalogue, CouplintError, InputError, RulesError, api
from own_series import LENGTH
from sample_orders import GOOD, SWAPPED, workbook


def test_the_examples_in_the_docstrings():
    outcome = doctest.testmod(api)
    assert (outcome.failed, outcome.attempted > 5) == (0, True)


def test_two_catalogues_work_side_by_side(changes, monkeypatch):
    mine = Catalogue(changes(LENGTH))
    monkeypatch.delenv("COUPLINT_RULES")
    built_in = Catalogue()
    assert [one.validate("SFC-030DA2-10B-14B-L60").valid for one in (mine, built_in, mine)] == [True, False, True]
    assert mine.version != built_in.version == couplint.validate(GOOD).catalogue_version


def test_a_file_by_its_path_or_opened(tmp_path):
    path = tmp_path / "order.xlsx"
    path.write_bytes(workbook(["qty", "code"], [1, GOOD], [2, SWAPPED], [3, GOOD]))
    for file in path, str(path), io.BytesIO(path.read_bytes()):
        lines = list(Catalogue().validate_file(file))
        assert [(one.sheet, one.row, one.column, one.result.valid) for one in lines] == [
            ("Order", 2, "B", True),
            ("Order", 3, "B", False),
            ("Order", 4, "B", True),
        ]
        assert lines[0].result is not lines[2].result


def test_a_number_may_be_a_decimal():
    duty = {"peak_torque_nm": Decimal("7.2")}
    assert Catalogue().select([Decimal("6.35"), Decimal(8)], duty={"peak_torque_nm": Decimal(1)}).candidates
    assert couplint.validate(GOOD, duty=duty).duty == couplint.validate(GOOD, duty={"peak_torque_nm": 7.2}).duty


@pytest.mark.parametrize(
    "call",
    [
        lambda one: one.complete(None),
        lambda one: one.select(14),
        lambda one: one.data_sheet(SWAPPED),
        lambda one: one.export(["SFX"]),
        lambda one: list(one.validate_file(io.StringIO(GOOD))),
        lambda one: one.validate(GOOD, duty={"speed_rpm": Decimal("NaN")}),
    ],
)
def test_an_unusable_argument(call):
    with pytest.raises(InputError):
        call(Catalogue())


def test_a_result_can_be_made_as_in_release_1_1():
    assert couplint.Result.without_code("6204ZZ", [], "v", duty_given=False).verdict == "not_covered"


def test_one_base_for_errors(tmp_path):
    assert issubclass(InputError, CouplintError) and issubclass(InputError, ValueError)
    with pytest.raises(RulesError) as raised:
        Catalogue(tmp_path / "gone")
    assert isinstance(raised.value, CouplintError)
