import pytest

import printed

# The quick-selection tables: peak torque, shaft, speed, and the size recommended.
SFC_TABLE = """0.48 8 3000 010; 0.95 8 3000 020; 1.90 14 3000 030; 3.80 14 3000 035; 7.16 24 2000 050; 4.77 24 3000 050;
    10.7 22 2000 050; 7.20 19 3000 040; 24.4 24 1000 060; 14.4 24 2000 050; 9.55 24 3000 050; 34.4 35 1000 080;
    21.6 28 2000 060; 14.3 24 3000 050; 28.5 35 2000 080; 15.9 24 3000 050; 85.9 35 1000 090; 50.1 35 2000 080;
    27.9 28 3000 060; 71.6 35 2000 080; 39.7 28 3000 060; 100 35 2000 090"""
SFR_TABLE = """1.28 8 3000 020; 1.67 8 3000 025; 2.23 14 3000 025; 3.72 14 3000 030; 5 14 3000 035; 8.92 19 1500 040;
    7.2 24 2000 040; 5.73 19 3000 035; 9 19 3000 040; 10.7 22 2000 050; 13.8 19 1500 050; 12.5 24 3000 050;
    16.6 24 2000 050"""
# The tables name only the motor's shaft, which for SFR may be the largest d2. The other is the largest d1 that fits.
SFR_LARGEST_D1 = {"020": 10, "025": 13, "030": 15, "035": 18, "040": 22, "050": 28}


@pytest.fixture
def select(client):
    def ask(*shafts, **more):
        given = [shaft if isinstance(shaft, dict) else {"diameter_mm": shaft} for shaft in shafts]
        response = client.post("/v1/select", json={"shafts": given, **more})
        assert response.status_code == 200
        return response.json

    return ask


def codes(reply):
    return [candidate["code"] for candidate in reply["candidates"]]


@pytest.mark.parametrize(("peak", "shaft", "speed", "size"), printed.rows(SFC_TABLE))
def test_sfc_quick_selection(select, peak, shaft, speed, size):
    duty = {"peak_torque_nm": float(peak), "speed_rpm": int(speed), "servo_factor": 1.2}
    found = codes(select(int(shaft), int(shaft), duty=duty))
    assert {f"SFC-{size}{kind}-{shaft}B-{shaft}B" for kind in ("SA2", "DA2")} <= set(found)


@pytest.mark.parametrize(("peak", "shaft", "speed", "size"), printed.rows(SFR_TABLE))
def test_sfr_quick_selection(select, peak, shaft, speed, size):
    other = min(int(shaft), SFR_LARGEST_D1[size])
    found = codes(select(int(shaft), other, duty={"peak_torque_nm": float(peak), "speed_rpm": int(speed)}))
    assert f"SFR-{size}SA1-{other}B-{shaft}B" in found


def test_smallest_first_then_by_inertia_whichever_shaft_is_named_first(select):
    duty = {"peak_torque_nm": 6}
    assert codes(select(19, 14, duty=duty)) == codes(select(14, 19, duty=duty))
    assert codes(select(19, 14, duty=duty))[:5] == [
        "SFR-035SA1-14B-19B",  # 39 mm
        "SFC-040SA2-14B-19B",  # 44 mm: 22.98, 31.96 and 36.05 × 10⁻⁶ kg·m²
        "SFR-040SA1-14B-19B",
        "SFC-040DA2-14B-19B",
        "SFF-050SS-14B-19B-25N",
    ]


@pytest.mark.parametrize(
    ("shafts", "more", "expected"),
    [
        ([{"diameter_mm": 14, "taper": True}, 20], {"elements": 1}, {"SFR-050SA1-20B-14BC", "SFC-050SA2-20B-14BC"}),
        ([{"diameter_mm": 28, "tolerance": "j6", "keyway": "H9"}, 12], {}, {"SFR-050SA1-12B-28JH"}),
        ([{"diameter_mm": 30, "keyway": True}, 12], {}, {"SFR-050SA1-12B-30BH", "SFR-050SA1-12B-30BJ"}),
        (
            [{"diameter_mm": 18, "tolerance": "k6"}, 20],
            {"fastening": "wedge", "elements": 2},
            {"SFF-070DS-18KK-20K-100N"},
        ),
        ([8, 9], {"cleanroom": "CF", "elements": 1}, {"SFF-040SS-CF-8B-9B-8N"}),
        ([4, 11], {"series": ["SFR"]}, {"SFR-020SA1-4B-11B"}),
    ],
)
def test_narrowing(select, shafts, more, expected):
    assert set(codes(select(*shafts, **more))) == expected


def test_small_bore_limits_count(select):
    assert codes(select(5, 8, duty={"peak_torque_nm": 2}, series=["SFC"])) == []


@pytest.mark.parametrize(
    ("shafts", "more", "requirement", "said"),
    [
        ([14, 19], {"duty": {"peak_torque_nm": 100}, "series": ["SFC"]}, "duty", "permits 60"),
        ([14, 19], {"duty": {"speed_rpm": 20000}}, "duty.speed_rpm", "20000"),
        ([14, 19], {"series": ["SFC"], "cleanroom": True}, "series", "SFF"),
        ([{"diameter_mm": 40, "keyway": True}, 40], {}, "shafts.0.keyway", "keyway"),
        ([21, 19], {}, "shafts.0.diameter_mm", "20, 22"),
        ([4, 80], {}, "shafts", "No size takes both"),
    ],
)
def test_when_nothing_fits_it_says_why(select, shafts, more, requirement, said):
    reply = select(*shafts, **more)
    assert (reply["candidates"], reply["ruled_out"][0]["requirement"]) == ([], requirement)
    assert said in reply["ruled_out"][0]["message"]


def test_a_bore_is_offered_for_every_shaft_that_it_takes(select):
    """SFR's B takes h6 and g6 as well as h7; SFC's 35 mm bore takes the +0.010/0 shaft of large motors."""
    assert codes(select({"diameter_mm": 4, "tolerance": "g6"}, 4)) == ["SFR-020SA1-4B-4B"]
    assert "SFC-080SA2-20B-35B" in codes(select({"diameter_mm": 35, "tolerance": "+0.010/0"}, 20))


@pytest.mark.parametrize(("peak", "shaft", "speed", "size"), printed.rows(SFR_TABLE))
def test_the_smallest_sfr_without_a_torque_notice_is_the_makers_pick(select, peak, shaft, speed, size):
    duty = {"peak_torque_nm": float(peak), "speed_rpm": int(speed)}
    found = select(int(shaft), min(int(shaft), 11), duty=duty, series=["SFR"])["candidates"]
    assert next(one for one in found if "duty-torque" not in str(one["notices"]))["part"]["size"] == size


def test_the_motors_are_the_rows_of_both_tables(client):
    motors = client.get("/v1/motors").json["motors"]
    listed = [(one["peak_torque_nm"], one["shaft_mm"], one["speed_rpm"], one["size"]) for one in motors]
    assert listed == [(float(a), int(b), int(c), size) for a, b, c, size in printed.rows(f"{SFR_TABLE};{SFC_TABLE}")]
    assert motors[-1]["models"] == ["SFC-090SA2", "SFC-090DA2"]


def test_parts_whose_duty_was_not_fully_checked_come_last(select):
    found = [code[:3] for code in codes(select(14, 19, duty={"temperature_c": 100}))]
    assert found == ["SFF"] * 4 + ["SFC"] * 6
